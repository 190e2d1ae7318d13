export { reportHtml, type ReportOptions } from "./html.js";
