import { setUp } from "./workspace.js";

setUp(process.argv[2] ?? "build");
