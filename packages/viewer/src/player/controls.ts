import type { Point } from "./camera.js";

/** What gestures ask for, in pixels. */
interface Gestures {
  /** Orbits a spatial model, and pans a plane one. */
  drag(by: Point): void;
  pan(by: Point): void;
  /** About a point, measured from the middle of the picture. */
  zoom(factor: number, about: Point): void;
  reset(): void;
}

const STEP = 20;
const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: [-STEP, 0],
  ArrowRight: [STEP, 0],
  ArrowUp: [0, -STEP],
  ArrowDown: [0, STEP],
};
const ZOOMS: Partial<Record<string, number>> = { "+": 1.25, "=": 1.25, "-": 0.8, _: 0.8 };

export const HELP =
  "Drag or use the arrow keys to move the view, scroll or press + and − to zoom, and press 0 to reset.";

function fromMiddle(stage: HTMLElement, { clientX, clientY }: MouseEvent): Point {
  const { left, top, width, height } = stage.getBoundingClientRect();
  return [clientX - left - width / 2, clientY - top - height / 2];
}

const distance = (a: Point, b: Point) => Math.hypot(a[0] - b[0], a[1] - b[1]);

function listenToPointers(stage: HTMLElement, gestures: Gestures): void {
  const down = new Map<number, Point>();
  stage.addEventListener("pointerdown", (event) => {
    down.set(event.pointerId, fromMiddle(stage, event));
    stage.setPointerCapture(event.pointerId);
  });
  stage.addEventListener("pointermove", (event) => {
    const before = down.get(event.pointerId);
    if (!before) return;
    const now = fromMiddle(stage, event);
    const by: Point = [now[0] - before[0], now[1] - before[1]];
    const other = [...down].find(([id]) => id !== event.pointerId)?.[1];
    down.set(event.pointerId, now);
    if (other) {
      gestures.pan([by[0] / 2, by[1] / 2]);
      const factor = Math.max(distance(now, other), 1) / Math.max(distance(before, other), 1);
      gestures.zoom(factor, [(now[0] + other[0]) / 2, (now[1] + other[1]) / 2]);
    } else if (event.shiftKey || event.buttons > 1) gestures.pan(by);
    else gestures.drag(by);
  });
  for (const type of ["pointerup", "pointercancel"] as const)
    stage.addEventListener(type, ({ pointerId }) => down.delete(pointerId));
}

function onKey(event: KeyboardEvent, gestures: Gestures): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const [arrow, factor] = [ARROWS[event.key], ZOOMS[event.key]];
  if (arrow) gestures[event.shiftKey ? "pan" : "drag"](arrow);
  else if (factor) gestures.zoom(factor, [0, 0]);
  else if (event.key === "0" || event.key === "Home") gestures.reset();
  else return;
  event.preventDefault();
}

/** The listeners last as long as the stage. */
export function listen(stage: HTMLElement, gestures: Gestures): void {
  listenToPointers(stage, gestures);
  stage.addEventListener("keydown", (event) => onKey(event, gestures));
  stage.addEventListener("dblclick", () => gestures.reset());
  stage.addEventListener("contextmenu", (event) => event.preventDefault());
  const onWheel = (event: WheelEvent) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    gestures.zoom(Math.exp(-pixels / 500), fromMiddle(stage, event));
  };
  stage.addEventListener("wheel", onWheel, { passive: false });
}
