import type { ViewName } from "../protocol.js";
import { buckling } from "./buckling.js";
import { damped } from "./damped.js";
import { determinant } from "./determinant.js";
import { modes } from "./modes.js";
import { response } from "./response.js";
import { stability } from "./stability.js";
import type { View } from "./view.js";

export const VIEWS: { [V in ViewName]: View<V> } = {
  modes,
  damped,
  buckling,
  response,
  stability,
  determinant,
};
