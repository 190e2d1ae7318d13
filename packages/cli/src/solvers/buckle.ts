export { buckle } from "@eigenframe/dsm";
