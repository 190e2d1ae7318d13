import type { ModesResult } from "@eigenframe/modal";
import type { Units } from "@eigenframe/model";
import { escaped } from "../markup.js";
import { PAGE_SCRIPT, PAGE_SCRIPT_HASH } from "../page.generated.js";
import { structureSvg } from "../picture/svg.js";
import type { Scene } from "../scene.js";
import { pack, shapeBudget, type PageData } from "./pack.js";
import { STYLE } from "./style.js";
import { brief, captionOf, certificateText, MOST_ROWS, tableHtml } from "./table.js";

export interface Report {
  readonly scene: Scene;
  /** The modes that have shapes are animated. */
  readonly result: ModesResult;
  /** The model's text. */
  readonly source: string;
  readonly title: string;
  readonly units: Units;
  /** The parameters that were given other values than the text's. */
  readonly overrides?: Readonly<Record<string, string>>;
}

const MOST_SOURCE = 500_000;
const MOST_NAMED = 40;
const POLICY = `default-src 'none'; script-src '${PAGE_SCRIPT_HASH}'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'`;

const paragraph = (kind: string, text: string | false) =>
  text ? `<p class="${kind}">${escaped(text)}</p>` : "";

function dataOf({ scene, result }: Report): PageData {
  const { shapes, stations } = shapeBudget(scene, result.modes.findLastIndex(({ shape }) => shape) + 1);
  return {
    scene,
    shapes: result.modes.slice(0, shapes).map(({ shape }) => (shape ? pack(scene, shape, stations) : null)),
  };
}

function summaryOf({ scene, result, units, overrides = {} }: Report): string {
  const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? "" : "s"}`;
  return [
    scene.dimensions === 2 ? "Plane model" : "Spatial model",
    counted(scene.nodes.length, "node"),
    counted(scene.members.length, "member"),
    `units ${units.length}, ${units.force}, ${units.mass}, s`,
    ...(result.preload === null ? [] : [`preload: ${result.preload}`]),
    ...Object.entries(overrides).map(([name, value]) => `${name} set to ${value}`),
  ].join(" · ");
}

/** The still picture is for a reader with scripts off. */
function pictureHtml({ scene, result }: Report): string {
  const first = result.modes.at(0);
  const names = scene.nodes.length <= MOST_NAMED;
  return `<section>
<h2 id="caption" aria-live="polite">${first?.shape ? captionOf(first) : "The structure"}</h2>
<div id="player">${structureSvg(scene, { shape: first?.shape, width: 720, height: 480, names })}</div>
<div id="controls" hidden>
<button id="play" type="button">Pause</button>
<button id="reset" type="button">Reset view</button>
<label><input id="names" type="checkbox"${names ? " checked" : ""}>Node names</label>
<label><input id="axes" type="checkbox">Local axes</label>
<label>Amplitude<input id="amplitude" type="range" min="0" max="3" step="0.1" value="1"></label>
</div>
<p id="help" class="aside" hidden></p>
</section>`;
}

function modesHtml({ scene, result, units }: Report, animated: number): string {
  const { modes, totalMass, certificate, warnings } = result;
  const masses =
    totalMass > 0 ? ` Effective masses are shares of the total, ${brief(totalMass)} ${units.mass}.` : "";
  return `<section>
<h2>Natural frequencies</h2>
${tableHtml(result, scene.dimensions)}
${paragraph(certificate ? "certificate" : "warning", certificateText(result))}
${warnings.map((warning) => paragraph("warning", `Warning: ${warning}`)).join("\n")}
${paragraph("warning", modes.length > MOST_ROWS && `The table stops after ${MOST_ROWS} of the ${modes.length} modes found.`)}
${paragraph("aside", modes.length > 0 && `Errors are estimated and relative.${masses}`)}
${paragraph("aside", animated > 0 && animated < modes.length && `To keep this file small, only the first ${animated} rows are animated.`)}
</section>`;
}

const sourceHtml = (source: string) => `<section class="model">
<h2>Model</h2>
<pre tabindex="0">\n${escaped(source.slice(0, MOST_SOURCE).replaceAll("\r\n", "\n"))}</pre>
${paragraph("warning", source.length > MOST_SOURCE && `These are the first ${MOST_SOURCE} of the model's ${source.length} characters.`)}
</section>`;

/** One page that needs nothing else, and whose policy lets it fetch nothing. */
export function reportHtml(report: Report): string {
  const [title, data] = [escaped(report.title || "Natural modes"), dataOf(report)];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="Eigenframe">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${STYLE}</style>
</head>
<body>
<header><h1>${title}</h1>${paragraph("aside", summaryOf(report))}</header>
<main>
${pictureHtml(report)}
${modesHtml(report, data.shapes.length)}
${sourceHtml(report.source)}
</main>
<script id="data" type="application/json">${JSON.stringify(data).replaceAll("<", "\\u003c")}</script>
<script>${PAGE_SCRIPT}</script>
</body>
</html>
`;
}
