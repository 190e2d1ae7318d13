import type { Camera } from "../picture/view.js";
import type { Scene } from "../scene.js";
import { clamp, minus, norm } from "../vector.js";

/** In pixels, right and down. */
export type Point = readonly [x: number, y: number];

const RADIANS_PER_PIXEL = 0.008;

export const panned = (camera: Camera, [x, y]: Point): Camera => ({
  ...camera,
  pan: [camera.pan[0] + x, camera.pan[1] + y],
});

export const orbited = (camera: Camera, [x, y]: Point): Camera => ({
  ...camera,
  yaw: camera.yaw - x * RADIANS_PER_PIXEL,
  pitch: clamp(camera.pitch + y * RADIANS_PER_PIXEL, -Math.PI / 2, Math.PI / 2),
});

/** What lies under the point stays there. */
export function zoomed(camera: Camera, factor: number, [x, y]: Point): Camera {
  const zoom = clamp(camera.zoom * factor, 0.2, 500);
  const gain = zoom / camera.zoom;
  return { ...camera, zoom, pan: [x + gain * (camera.pan[0] - x), y + gain * (camera.pan[1] - y)] };
}

/** Whether a view of one scene still suits the other, as after a small edit. */
export const alike = (a: Scene, b: Scene): boolean =>
  a.dimensions === b.dimensions &&
  a.up === b.up &&
  Math.abs(a.extent - b.extent) + norm(minus(a.centre, b.centre)) < a.extent / 4;
