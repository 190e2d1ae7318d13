import type { DampedMode, DampedResult } from "@eigenframe/dsm";
import type { Model } from "@eigenframe/model";
import { brief, digits, heading, paragraphs, table } from "../format.js";
import { ERROR_COLUMN } from "./modes.js";

const note = ({ stable, multiplicity }: Pick<DampedMode, "stable" | "multiplicity">) =>
  [!stable && "UNSTABLE", multiplicity > 1 && `multiplicity ${multiplicity}`].filter(Boolean).join(", ");

export function dampedText(model: Model, result: DampedResult): string {
  const { modes, realRoots, certificate, stable } = result;
  return paragraphs(
    heading(model, result),
    !stable && "UNSTABLE: the structure has a free motion that grows.",
    modes.length === 0
      ? "No root oscillates in this range."
      : table<DampedMode>(modes, [
          { title: "mode", cell: ({ index }) => String(index) },
          { title: "f (Hz)", cell: ({ hz }) => digits(hz) },
          { title: "ω (rad/s)", cell: ({ omega }) => digits(omega) },
          { title: "decay (1/s)", cell: ({ decay }) => digits(decay, 7) },
          { title: "damping ratio", cell: ({ dampingRatio }) => digits(dampingRatio, 5) },
          ERROR_COLUMN,
          { title: "", cell: note, text: true },
        ]),
    realRoots.length > 0 &&
      table(realRoots, [
        { title: "real roots: decay (1/s)", cell: ({ decay }) => digits(decay) },
        ERROR_COLUMN,
        { title: "", cell: note, text: true },
      ]),
    `Certified by a contour count: below ${brief(certificate.omega / (2 * Math.PI))} Hz, and with a decay within ` +
      `±${brief(certificate.decay, 3)} per second, the roots that oscillate number exactly ${certificate.count}.`,
  );
}
