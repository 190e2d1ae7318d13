// The commands and flags of the built command line, as its help lists them.
import { execFileSync } from "node:child_process";
import { join } from "node:path";

/** The entries under a heading of a help text, each as its term and its description. */
function section(help, heading) {
  const [, body = ""] = new RegExp(`^${heading}:\\n(.*?)(\\n\\n|$(?!\\n))`, "ms").exec(help) ?? [];
  const entries = body.split(/\n(?= {2}\S)/).filter(Boolean);
  return entries
    .map((entry) => entry.trim().split(/\s{2,}/))
    .map(([term, ...rest]) => [term, rest.join(" ")]);
}

function describe(bin, path) {
  const help = execFileSync(process.execPath, [bin, ...path, "--help"], { encoding: "utf8" });
  const flags = section(help, "Options").map(
    ([term, text]) => `  ${term}${/ \(choices: .*?\)/.exec(text) ?? ""}`,
  );
  const commands = section(help, "Commands").map(([term]) => term.split(" ")[0]);
  return [
    [/^Usage: (.*)/.exec(help)[1], ...flags.sort()].join("\n"),
    ...commands.filter((name) => name !== "help").flatMap((name) => describe(bin, [...path, name])),
  ];
}

export function flagReport(root) {
  const body = describe(join(root, "packages/cli/dist/eigenframe.js"), []).join("\n\n");
  return { file: "cli.api.md", title: "eigenframe", language: "text", body };
}
