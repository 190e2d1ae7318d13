export { TransferSystem, type Body, type State, type Stiffness, type Support } from "./compose.js";
export { characteristic, modes, SEARCHES, type Characteristic, type TransferOptions } from "./modes.js";
