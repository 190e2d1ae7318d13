import { Option } from "commander";

export const csvOption = (): Option => new Option("--csv", "print CSV at full precision").conflicts("json");
