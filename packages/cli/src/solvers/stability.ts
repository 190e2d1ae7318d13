export { stability } from "@eigenframe/stability";
