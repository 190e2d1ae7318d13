export { reportHtml, type Report } from "./html.js";
export { shapeBudget } from "./pack.js";
