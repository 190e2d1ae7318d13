import type { Sketch } from "../drawing/draw.js";
import { linesSvg } from "../picture/svg.js";
import type { Theme } from "../picture/theme.js";
import type { View } from "../picture/view.js";

/** Draws a sketch's lines on a surface of its own. */
export interface Painter {
  readonly kind: "webgl" | "svg";
  readonly surface: HTMLElement | SVGElement;
  paint(sketch: Sketch, view: View, theme: Theme, phase: number): void;
  dispose(): void;
}

export const FILL = { position: "absolute", inset: "0", width: "100%", height: "100%" };

export function svgLayer(): SVGElement {
  const layer = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  Object.assign(layer.style, FILL, { pointerEvents: "none" });
  return layer;
}

export function svgPainter(): Painter {
  const surface = svgLayer();
  return {
    kind: "svg",
    surface,
    paint(sketch, view, theme, phase) {
      surface.innerHTML = linesSvg(sketch, view, theme, phase);
    },
    dispose: () => surface.remove(),
  };
}
