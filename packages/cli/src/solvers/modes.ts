import { modesBy, type MethodOptions } from "@eigenframe/analysis";
import { modes as dsm } from "@eigenframe/dsm";
import type { Model } from "@eigenframe/model";

export const modes = (model: Model, options: MethodOptions) => modesBy({ dsm }, model, options);
