import { HEIGHT, SHORE, WIDTH } from "./scene.js";

export const QUAD = `#version 300 es
layout(location = 0) in vec4 corner;
uniform vec2 viewSize;
out vec2 uv;
void main() {
  uv = corner.zw;
  gl_Position = vec4((corner.xy / viewSize * 2.0 - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
}`;

export const SPRITE = `#version 300 es
#define SHADER_NAME sprite
precision highp float;
uniform sampler2D picture;
in vec2 uv;
out vec4 colour;
void main() {
  colour = texture(picture, uv);
}`;

/** Copies what is above the shore, and mirrors it in the water below. */
export const LAKE = `#version 300 es
#define SHADER_NAME lake
precision highp float;
uniform sampler2D picture;
uniform float seconds;
in vec2 uv;
out vec4 colour;
const float shore = ${SHORE}.0 / ${HEIGHT}.0;
void main() {
  float near = max(uv.y - shore, 0.0) / (1.0 - shore);
  float wet = step(shore, uv.y);
  float wave = 64.0 / (near + 0.4);
  float ripple = sin(wave + seconds * 1.6 + 1.5 * sin(uv.x * 11.0 + wave * 0.37 - seconds * 0.6));
  vec2 mirrored = vec2(uv.x + ripple * (0.7 + near * 2.6) / ${WIDTH}.0, shore - 0.003 - near * (0.5 + ripple * 0.007));
  vec2 at = mix(uv, mirrored, wet);
  vec3 seen = texture(picture, vec2(at.x, 1.0 - at.y)).rgb;
  vec3 water = mix(seen * (0.9 + 0.025 * ripple), vec3(0.06, 0.08, 0.24), 0.12 + near * 0.55);
  colour = vec4(mix(seen, water, wet), 1.0);
}`;
