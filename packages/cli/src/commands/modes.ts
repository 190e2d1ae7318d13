import { METHODS, modes, SEARCHES, type MethodOptions } from "@eigenframe/analysis";
import { Option, type Command } from "commander";
import { parseFrequency, parseNumber, parseWhole } from "../arguments.js";
import { analysisCommand, loadModel, withShapeFlags, type ModelFlags } from "../input.js";
import { show, warn } from "../output.js";
import { withProgress } from "../progress.js";
import { modesText } from "../text/modes.js";

type Flags = ModelFlags & MethodOptions;

export function addModes(program: Command): void {
  withShapeFlags(
    analysisCommand(
      program,
      "modes",
      "natural frequencies, with proof that none is missing",
      "examples/portal.yaml --below 100Hz",
    ),
  )
    .option("--count <n>", "how many modes (default: 10)", parseWhole)
    .option(
      "--below <frequency>",
      "all the modes below a frequency: 50, 2kHz, 314rad/s, 3000rpm",
      parseFrequency,
    )
    .option("--from <frequency>", "only the modes from a frequency up", parseFrequency)
    .option("--lambda", "add the frequency parameter λ = L·(mω²/EI)^¼ of Lin and Ro")
    .addOption(
      new Option("--method <name>", "dynamic stiffness (the default) or transfer matrices").choices(METHODS),
    )
    .addOption(
      new Option("--search <name>", "tmm: how to find the roots (default: derivative)").choices(SEARCHES),
    )
    .option("--step <frequency>", "tmm: the scanning step of bisection and resa", parseFrequency)
    .option("--epsilon <frequency>", "tmm: the absolute error of a root of the determinant", parseFrequency)
    .option("--alpha <factor>", "tmm: the safety factor for even roots (default: 1.5)", parseNumber)
    .option("--beta <factor>", "tmm: the safety factor for multiplicities (default: 1)", parseNumber)
    .action(async (path: string, flags: Flags) => {
      const model = await loadModel(path, flags);

      const result = withProgress("modes", (control) => modes(model, { ...flags, ...control }));
      result.warnings.forEach(warn);
      show({ ...result, units: model.units }, flags.json, () => modesText(model, result));
    });
}
