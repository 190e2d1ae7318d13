import { digits, preloadNote, times, type View } from "./view.js";

export const buckling: View<"buckling"> = {
  title: "Buckling",
  fields: [
    { name: "load", label: "Load case", choices: ({ loads }) => loads },
    { name: "count", label: "How many" },
  ],
  present: ({ modes, certificate, load, preload, warnings }) => ({
    columns: ["Mode", "Load factor", "Kind"],
    rows: modes.map(({ index, factor, multiplicity, kind, member, shape }) => ({
      cells: [
        times(multiplicity) ? `${index} (${times(multiplicity)})` : String(index),
        digits(factor),
        member === undefined ? kind : `${kind} of ${member}`,
      ],
      caption: `Buckling mode ${index}: ${digits(factor, 5)} × ${load}`,
      shape,
    })),
    notes: [
      certificate
        ? `None is missed: the count of factors below ${digits(certificate.factor, 5)} is exactly ${certificate.count}.`
        : `"${load}" compresses nothing, so it cannot buckle the structure.`,
      ...preloadNote(preload),
    ],
    warnings,
    csv: [
      ["index", "factor", "multiplicity", "kind", "member", "error"],
      ...modes.map((mode) => [
        mode.index,
        mode.factor,
        mode.multiplicity ?? "",
        mode.kind,
        mode.member ?? "",
        mode.error,
      ]),
    ],
  }),
};
