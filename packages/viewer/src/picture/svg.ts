import { draw, type Figure } from "../drawing/draw.js";
import type { Motion } from "../drawing/motion.js";
import type { Vertex } from "../drawing/pen.js";
import { escaped, pixels } from "../markup.js";
import type { Scene } from "../scene.js";
import { namesSvg, triadSvg } from "./labels.js";
import { PALETTES, strokeOf, type Theme } from "./theme.js";
import { framingOf, homeCamera, project, viewOf, type Size, type View } from "./view.js";

export interface Look {
  readonly theme?: Theme;
  /** Show the nodes' names. */
  readonly names?: boolean;
  /** Show the members' local axes. */
  readonly axes?: boolean;
}

export interface StructureOptions extends Size, Look {
  readonly shape?: Motion | null;
}

function pathOf(line: readonly Vertex[], view: View, phase: number): string {
  const points = line.map((vertex) => project(view, vertex, phase).map(pixels).join(" "));
  // Some renderers drop a line of no length, caps and all.
  return `M${points.join(" ")}${points.length === 1 ? "h.01" : ""}`;
}

/** One path for each role. */
export function linesSvg({ drawing }: Figure, view: View, theme: Theme, phase: number): string {
  const paths = [...drawing]
    .filter(([, lines]) => lines.length > 0)
    .map(([role, lines]) => {
      const { colour, width } = strokeOf(role, theme, view.symbolSize);
      const path = lines.map((line) => pathOf(line, view, phase)).join("");
      return `<path data-role="${role}" stroke="${colour}" stroke-width="${pixels(width)}" d="${path}"/>`;
    });
  return `<g fill="none" stroke-linecap="round" stroke-linejoin="round">${paths.join("")}</g>`;
}

/** What is written over the lines, and does not move. */
export function labelsSvg(figure: Figure, view: View, { theme = "light", names, axes }: Look): string {
  const triad = axes || figure.scene.dimensions === 3;
  return (names ? namesSvg(figure, view, theme) : "") + (triad ? triadSvg(figure, view, theme) : "");
}

export function figureSvg(figure: Figure, view: View, look: Look, phase: number): string {
  const [{ width, height }, { theme = "light" }] = [view, look];
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"` +
    ` role="img" aria-label="${escaped(figure.scene.title || "The structure")}">` +
    `<rect width="${width}" height="${height}" fill="${PALETTES[theme].paper}"/>` +
    `${linesSvg(figure, view, theme, phase)}${labelsSvg(figure, view, look)}</svg>`
  );
}

/** The structure, and a shape over it if one is given, as a complete `<svg>`. */
export function structureSvg(scene: Scene, options: StructureOptions): string {
  const { shape, axes = false } = options;
  const view = viewOf(scene, framingOf(scene, Boolean(shape)), homeCamera(scene), options);
  return figureSvg(draw(scene, shape ?? undefined, axes), view, options, 1);
}
