export { count } from "@eigenframe/dsm";
