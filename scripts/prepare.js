// Builds the command when npm installs this repository from Git.
import { basename } from "node:path";
import { setUp } from "./workspace.js";

const { env } = process;

// Left alone, npm reports success and leaves the command as a link to a clone that it then deletes.
const inNpmsClone = Boolean(env._PACOTE_NO_PREPARE_);
if (inNpmsClone && env.npm_config_global === "true" && env.npm_config_install_links !== "true") {
  console.error(
    'npm cannot install Eigenframe globally from Git. Run "npm pack" on that address, and install the file.',
  );
  process.exit(1);
}

// pnpm runs this script too, after each install of the workspace, and needs nothing from it.
if (!basename(env.npm_execpath ?? "").startsWith("pnpm")) setUp("build:cli");
