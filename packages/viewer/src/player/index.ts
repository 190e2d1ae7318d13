export { mountPlayer, type Player, type PlayerOptions } from "./player.js";
