import { ROLES } from "../drawing/pen.js";

// WebGL's own lines are one pixel wide, so each segment is a quad from which a line with round ends is cut.

export const VERTEX_SHADER = `
attribute vec3 at0, move0, off0, swing0, at1, move1, off1, swing1;
attribute vec2 flat0, flat1;
attribute float role;
uniform vec3 right, up, centre;
uniform vec2 origin, size;
uniform float scale, symbolSize, phase;
uniform vec4 strokes[${ROLES.length}];
varying vec4 stroke;
varying vec3 place;

vec2 onScreen(vec3 at, vec3 move, vec3 off, vec3 swing, vec2 shift) {
  vec3 p = scale * (at - centre + phase * move) + symbolSize * (off + phase * swing);
  return origin + vec2(dot(p, right), dot(p, up)) + symbolSize * shift;
}

void main() {
  vec2 a = onScreen(at0, move0, off0, swing0, flat0);
  vec2 b = onScreen(at1, move1, off1, swing1, flat1);
  float span = distance(a, b);
  vec2 along = span > 1e-3 ? (b - a) / span : vec2(1.0, 0.0);
  stroke = strokes[int(role)];
  float reach = stroke.w / 2.0 + 0.75;
  place = vec3(mix(-reach, span + reach, position.x), position.y * reach, span);
  vec2 corner = a + place.x * along + place.y * vec2(-along.y, along.x);
  gl_Position = vec4(2.0 * corner / size - 1.0, 0.0, 1.0);
}`;

export const FRAGMENT_SHADER = `
uniform float density;
varying vec4 stroke;
varying vec3 place;

void main() {
  float away = length(vec2(place.x - clamp(place.x, 0.0, place.z), place.y));
  gl_FragColor = vec4(stroke.rgb, clamp((stroke.w / 2.0 - away) * density + 0.5, 0.0, 1.0));
}`;
