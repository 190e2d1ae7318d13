import { start } from "./load.js";

start(__dirname, "./worker.js");
