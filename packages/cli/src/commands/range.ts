import type { Command } from "commander";
import { parseFrequency, parseWhole } from "../arguments.js";

/** The flags that say which modes are wanted. */
export const withRangeFlags = (command: Command): Command =>
  command
    .option("--count <n>", "how many modes (default: 10)", parseWhole)
    .option(
      "--below <frequency>",
      "all the modes below a frequency: 50, 2kHz, 314rad/s, 3000rpm",
      parseFrequency,
    )
    .option("--from <frequency>", "only the modes from a frequency up", parseFrequency);
