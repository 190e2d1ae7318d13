export { dampedModes, response } from "@eigenframe/dsm";
