import type { Shape } from "@eigenframe/modal";
import { draw, type Sketch } from "../drawing/draw.js";
import type { Motion } from "../drawing/motion.js";
import { sketchSvg, labelsSvg, type Look } from "../picture/svg.js";
import { PALETTES } from "../picture/theme.js";
import { framingOf, homeCamera, viewOf, type Camera, type Framing, type View } from "../picture/view.js";
import type { Scene } from "../scene.js";
import { alike, orbited, panned, zoomed } from "./camera.js";
import { HELP, listen } from "./controls.js";
import { FILL, svgLayer, svgPainter, type Painter } from "./painter.js";
import { webglPainter } from "./webgl.js";

export interface PlayerOptions extends Look {
  /** By default it plays, unless the user prefers reduced motion. Paused, it shows the full amplitude. */
  readonly playing?: boolean;
  /** A factor on the automatic scale: 1 by default. */
  readonly amplitude?: number;
}

export interface Player {
  readonly renderer: "webgl" | "svg";
  /** Clears the shape. Keeps the camera if the extent has barely changed. */
  setScene(scene: Scene): void;
  /** With no shape, the structure is at rest. */
  showShape(shape?: Shape): void;
  /** Changes only the options that are given. */
  setOptions(options: PlayerOptions): void;
  resetView(): void;
  /** The present view at full amplitude, or "" before there is a scene. */
  toSvg(): string;
  dispose(): void;
}

const PERIOD_MS = 1800;
const HIDDEN_SIZE = { width: 800, height: 500 };

/** It needs only part of a shape, which is all that a report keeps. */
export class StagePlayer implements Player {
  private readonly stage = document.createElement("div");
  private readonly labels = svgLayer();
  private readonly observer = new ResizeObserver(() => this.refresh());
  private readonly calm = matchMedia("(prefers-reduced-motion: reduce)");
  private readonly listening = new AbortController();
  private painter: Painter;
  private options: PlayerOptions = {};
  private shown?: { readonly scene: Scene; readonly framing: Framing; camera: Camera; shape?: Motion };
  /** Both are made when next needed, so that a run of changes costs one drawing. */
  private sketch?: Sketch;
  private view?: View;
  private frame = 0;
  private began = performance.now();

  constructor(
    private readonly element: HTMLElement,
    options: PlayerOptions = {},
  ) {
    const { stage } = this;
    if (getComputedStyle(element).position === "static") element.style.position = "relative";
    Object.assign(stage.style, FILL, {
      touchAction: "none",
      userSelect: "none",
      cursor: "grab",
      outlineOffset: "-2px",
    });
    Object.assign(stage, { tabIndex: 0, role: "application", ariaLabel: `The structure. ${HELP}` });
    this.labels.ariaHidden = "true";
    stage.append(this.labels);
    element.append(stage);
    this.painter = this.mount(webglPainter(() => this.fallBack()) ?? svgPainter());
    listen(stage, {
      drag: (by) =>
        this.move((camera) => (this.shown?.scene.dimensions === 3 ? orbited : panned)(camera, by)),
      pan: (by) => this.move((camera) => panned(camera, by)),
      zoom: (factor, about) => this.move((camera) => zoomed(camera, factor, about)),
      reset: () => this.resetView(),
    });
    this.observer.observe(stage);
    this.calm.addEventListener("change", () => this.refresh(), { signal: this.listening.signal });
    this.setOptions(options);
  }

  get renderer(): Player["renderer"] {
    return this.painter.kind;
  }

  setScene(scene: Scene): void {
    const camera = this.shown && alike(this.shown.scene, scene) ? this.shown.camera : homeCamera(scene);
    this.shown = { scene, camera, framing: framingOf(scene, true) };
    this.showShape();
  }

  showShape(shape?: Motion): void {
    if (this.shown) this.shown.shape = shape;
    this.sketch = undefined;
    this.refresh();
  }

  setOptions(options: PlayerOptions): void {
    const before = this.options;
    const given = Object.entries(options).filter(([, value]) => value !== undefined);
    this.options = { ...before, ...Object.fromEntries(given) };
    if (this.options.axes !== before.axes) this.sketch = undefined;
    if (this.options.playing !== before.playing) this.began = performance.now();
    this.stage.style.background = PALETTES[this.options.theme ?? "light"].paper;
    this.refresh();
  }

  resetView(): void {
    const { shown } = this;
    if (shown) this.move(() => homeCamera(shown.scene));
  }

  toSvg(): string {
    const picture = this.picture();
    return picture ? sketchSvg(...picture, this.options, this.options.amplitude ?? 1) : "";
  }

  dispose(): void {
    if (this.listening.signal.aborted) return;
    this.listening.abort();
    cancelAnimationFrame(this.frame);
    this.observer.disconnect();
    this.painter.dispose();
    this.stage.remove();
    delete this.element.dataset.renderer;
  }

  private mount(painter: Painter): Painter {
    this.stage.prepend(painter.surface);
    this.element.dataset.renderer = painter.kind;
    return painter;
  }

  private fallBack(): void {
    this.painter.dispose();
    this.painter = this.mount(svgPainter());
    this.refresh();
  }

  private move(change: (camera: Camera) => Camera): void {
    if (this.shown) this.shown.camera = change(this.shown.camera);
    this.refresh();
  }

  private refresh(): void {
    this.view = undefined;
    this.schedule();
  }

  private schedule(): void {
    if (!this.listening.signal.aborted) this.frame ||= requestAnimationFrame((now) => this.paint(now));
  }

  private picture(): [Sketch, View] | undefined {
    if (!this.shown) return undefined;
    const { scene, shape, framing, camera } = this.shown;
    this.sketch ??= draw(scene, shape, this.options.axes ?? false);
    if (!this.view) {
      const { clientWidth: width, clientHeight: height } = this.stage;
      this.view = viewOf(scene, framing, camera, width && height ? { width, height } : HIDDEN_SIZE);
      this.labels.innerHTML = labelsSvg(this.sketch, this.view, this.options);
    }
    return [this.sketch, this.view];
  }

  /** A hidden player rests until it is given a size again. */
  private paint(now: number): void {
    this.frame = 0;
    const picture = this.stage.clientHeight > 0 && this.picture();
    if (!picture) return;
    const { playing = !this.calm.matches, amplitude = 1, theme = "light" } = this.options;
    const moving = playing && this.shown?.shape !== undefined;
    const phase = moving ? Math.cos((2 * Math.PI * (now - this.began)) / PERIOD_MS) : 1;
    this.painter.paint(...picture, theme, amplitude * phase);
    if (moving) this.schedule();
  }
}

/** Fills an element, which must have a size of its own, with the moving structure. */
export function mountPlayer(element: HTMLElement, options: PlayerOptions = {}): Player {
  return new StagePlayer(element, options);
}
