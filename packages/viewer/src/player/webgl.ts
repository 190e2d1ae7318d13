import {
  BufferAttribute,
  BufferGeometry,
  DataTexture,
  FloatType,
  RGBAFormat,
  Mesh,
  OrthographicCamera,
  ShaderMaterial,
  WebGLRenderer,
} from "three";
import type { Sketch } from "../drawing/draw.js";
import { ROLES } from "../drawing/pen.js";
import { strokeOf, type Theme } from "../picture/theme.js";
import type { View } from "../picture/view.js";
import { minus, times } from "../vector.js";
import { FILL, type Painter } from "./painter.js";
import { ROW, segmentsOf } from "./segments.js";
import { FRAGMENT_SHADER, VERTEX_SHADER } from "./shaders.js";

/** A corner is (end, side, segment). Instances would do, but software WebGL draws them one at a time. */
function quads(count: number): BufferGeometry {
  const [corners, indices] = [new Float32Array(12 * count), new Uint32Array(6 * count)];
  for (let s = 0, v = 0; s < count; s++, v += 4) {
    corners.set([0, -1, s, 1, -1, s, 1, 1, s, 0, 1, s], 12 * s);
    indices.set([v, v + 1, v + 2, v, v + 2, v + 3], 6 * s);
  }
  return new BufferGeometry()
    .setAttribute("position", new BufferAttribute(corners, 3))
    .setIndex(new BufferAttribute(indices, 1));
}

const channels = (colour: string) => [1, 3, 5].map((i) => parseInt(colour.slice(i, i + 2), 16) / 255);

const uniformsOf = ({ scene }: Sketch, view: View, theme: Theme) => ({
  right: view.right,
  up: view.up,
  centre: times(minus(view.centre, scene.centre), 1 / scene.extent),
  origin: [view.origin[0], view.height - view.origin[1]],
  size: [view.width, view.height],
  scale: view.scale * scene.extent,
  symbolSize: view.symbolSize,
  strokes: ROLES.map((role) => strokeOf(role, theme, view.symbolSize)).flatMap(({ colour, width }) => [
    ...channels(colour),
    width,
  ]),
});

/** The whole sketch is one buffer and one draw call. A frame changes only uniforms. */
class WebglPainter implements Painter {
  readonly kind = "webgl";
  private readonly renderer: WebGLRenderer;
  /** three.js wants one, though the shader projects by itself. */
  private readonly camera = new OrthographicCamera();
  private readonly mesh = new Mesh(
    new BufferGeometry(),
    new ShaderMaterial({
      vertexShader: VERTEX_SHADER,
      fragmentShader: FRAGMENT_SHADER,
      transparent: true,
      depthTest: false,
    }),
  );
  private segments = new DataTexture();
  private sketch?: Sketch;
  private sized = "";

  constructor(
    readonly surface: HTMLCanvasElement,
    context: WebGL2RenderingContext,
    private readonly onLost: () => void,
  ) {
    this.renderer = new WebGLRenderer({ canvas: surface, context, alpha: true });
    this.renderer.setClearAlpha(0);
    this.renderer.sortObjects = this.mesh.frustumCulled = false;
    Object.assign(surface.style, FILL);
    surface.addEventListener("webglcontextlost", onLost);
  }

  paint(sketch: Sketch, view: View, theme: Theme, phase: number): void {
    if (sketch !== this.sketch) this.load(sketch);
    const { segments } = this;
    const density = Math.min(devicePixelRatio, 2);
    const size = [view.width, view.height, density].join();
    if (size !== this.sized) this.renderer.setDrawingBufferSize(view.width, view.height, density);
    this.sized = size;
    for (const [name, value] of Object.entries({
      ...uniformsOf(sketch, view, theme),
      phase,
      density,
      segments,
    }))
      (this.mesh.material.uniforms[name] ??= { value }).value = value;
    this.renderer.render(this.mesh, this.camera);
  }

  private load(sketch: Sketch): void {
    const { count, rows, data } = segmentsOf(sketch);
    this.mesh.geometry.dispose();
    this.segments.dispose();
    this.mesh.geometry = quads(count);
    this.segments = new DataTexture(data, ROW, rows, RGBAFormat, FloatType);
    this.segments.needsUpdate = true;
    this.sketch = sketch;
  }

  dispose(): void {
    this.surface.removeEventListener("webglcontextlost", this.onLost);
    this.mesh.geometry.dispose();
    this.mesh.material.dispose();
    this.segments.dispose();
    this.renderer.dispose();
    // A page may hold only a few contexts.
    if (!this.renderer.getContext().isContextLost()) this.renderer.forceContextLoss();
    this.surface.remove();
  }
}

/** Nothing if the browser has no WebGL 2. */
export function webglPainter(onLost: () => void): Painter | undefined {
  try {
    const canvas = document.createElement("canvas");
    const context = canvas.getContext("webgl2", { antialias: false, depth: false });
    return context ? new WebglPainter(canvas, context, onLost) : undefined;
  } catch {
    return undefined;
  }
}
