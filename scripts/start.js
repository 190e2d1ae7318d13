import { setUp } from "./workspace.js";

setUp("build:cli");

// npm runs scripts in the repository's root, but the user's paths start where they typed the command.
process.chdir(process.env.INIT_CWD ?? ".");
await import("../packages/cli/dist/eigenframe.js");
