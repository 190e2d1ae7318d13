// Builds the command when npm installs this repository from Git.
import { basename } from "node:path";
import { setUp } from "./workspace.js";

// pnpm runs this script too, after each install of the workspace, and needs nothing from it.
if (!basename(process.env.npm_execpath ?? "").startsWith("pnpm")) setUp("build:cli");
