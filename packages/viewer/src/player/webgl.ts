import {
  Float32BufferAttribute,
  InstancedBufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBufferAttribute,
  Mesh,
  OrthographicCamera,
  ShaderMaterial,
  WebGLRenderer,
} from "three";
import type { Figure } from "../drawing/draw.js";
import { ROLES } from "../drawing/pen.js";
import { strokeOf, type Theme } from "../picture/theme.js";
import type { View } from "../picture/view.js";
import { minus, times } from "../vector.js";
import { FILL, type Painter } from "./painter.js";
import { LAYOUT, segmentsOf, STRIDE } from "./segments.js";
import { FRAGMENT_SHADER, VERTEX_SHADER } from "./shaders.js";

function geometryOf(figure: Figure): InstancedBufferGeometry {
  const geometry = new InstancedBufferGeometry();
  geometry.setAttribute("position", new Float32BufferAttribute([0, -1, 0, 1, -1, 0, 1, 1, 0, 0, 1, 0], 3));
  geometry.setIndex([0, 1, 2, 0, 2, 3]);
  const buffer = new InstancedInterleavedBuffer(segmentsOf(figure), STRIDE);
  let offset = 0;
  for (const [name, size] of LAYOUT) {
    geometry.setAttribute(name, new InterleavedBufferAttribute(buffer, size, offset));
    offset += size;
  }
  geometry.instanceCount = buffer.count;
  return geometry;
}

const channels = (colour: string) => [1, 3, 5].map((i) => parseInt(colour.slice(i, i + 2), 16) / 255);

const uniformsOf = ({ scene }: Figure, view: View, theme: Theme) => ({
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

/** The whole figure is one buffer and one draw call. A frame changes only uniforms. */
class WebglPainter implements Painter {
  readonly kind = "webgl";
  private readonly renderer: WebGLRenderer;
  /** three.js wants one, though the shader projects by itself. */
  private readonly camera = new OrthographicCamera();
  private readonly mesh = new Mesh(
    new InstancedBufferGeometry(),
    new ShaderMaterial({
      vertexShader: VERTEX_SHADER,
      fragmentShader: FRAGMENT_SHADER,
      transparent: true,
      depthTest: false,
    }),
  );
  private figure?: Figure;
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

  paint(figure: Figure, view: View, theme: Theme, phase: number): void {
    if (figure !== this.figure) {
      this.mesh.geometry.dispose();
      [this.figure, this.mesh.geometry] = [figure, geometryOf(figure)];
    }
    const density = Math.min(devicePixelRatio, 2);
    const size = [view.width, view.height, density].join();
    if (size !== this.sized) this.renderer.setDrawingBufferSize(view.width, view.height, density);
    this.sized = size;
    for (const [name, value] of Object.entries({ ...uniformsOf(figure, view, theme), phase, density }))
      (this.mesh.material.uniforms[name] ??= { value }).value = value;
    this.renderer.render(this.mesh, this.camera);
  }

  dispose(): void {
    this.surface.removeEventListener("webglcontextlost", this.onLost);
    this.mesh.geometry.dispose();
    this.mesh.material.dispose();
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
