export { SECTION_PROPERTIES } from "./element.js";
export type {
  ElementType,
  Material,
  MemberOption,
  MemberProperties,
  Section,
  SectionProperty,
} from "./element.js";
export { FREEDOMS } from "./energy.js";
export type { Coefficient, Energy, Form, Freedom, Quantity, Term } from "./energy.js";
export { stockElements } from "./stock.js";
