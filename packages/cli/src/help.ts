/** Ends a command's help with lines that work in an empty folder. */
export const exampleHelp = (...lines: string[]): string =>
  ["\nExample:", ...lines.map((line) => `  ${line}`)].join("\n");

/** The lines that write out an example model, and then run a command on it. */
export const onExample = (model: string, command: string, flags = ""): string[] => [
  `eigenframe example ${model} -o ${model}.yaml`,
  `eigenframe ${command} ${model}.yaml ${flags}`.trimEnd(),
];
