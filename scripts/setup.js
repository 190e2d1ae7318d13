import { setUp } from "./workspace.js";

setUp("build");
