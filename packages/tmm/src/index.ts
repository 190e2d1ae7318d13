export { LimitError } from "@eigenframe/linalg";
export { RequestError } from "@eigenframe/modal";
export { NoAnswerError } from "@eigenframe/roots";
export { characteristic, type Characteristic } from "./characteristic.js";
export { TransferSystem, type Body, type State, type Stiffness, type Support } from "./compose.js";
export { modes, type TransferOptions } from "./modes.js";
