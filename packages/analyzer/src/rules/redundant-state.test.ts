import { expect } from "vitest";
import { pretendEngine, testRule, times } from "../testing/rule-tester.js";
import rule from "./redundant-state.js";

/** Twelve draws a frame, each after `set`. The first `set` is ahead of the frames. */
const beforeEachDraw = (prepare) => (gl, app) => {
  const set = prepare(gl, app);
  set(-1);
  return () => times(12, (index) => (set(index), app.draw()));
};

testRule(rule, {
  flagged: [
    {
      name: "a texture bound before every draw",
      run: beforeEachDraw((gl, app) => {
        const texture = app.texture();
        app.label("texture", texture, "brick");
        return () => gl.bindTexture(gl.TEXTURE_2D, texture);
      }),
      findings: [
        {
          call: "bindTexture",
          severity: "warning",
          message: 'bindTexture sets what is already set, 12 times a frame ("brick").',
          count: 72,
          frames: 6,
          perFrame: 12,
          example: { frame: 1, index: 0 },
          saving: { callsPerFrame: 12 },
        },
      ],
    },
    {
      name: "each function on its own, the most frequent first",
      run: beforeEachDraw((gl) => (index) => {
        if (index < 2) gl.viewport(0, 0, 64, 64);
        gl.enable(gl.BLEND);
      }),
      findings: [
        { call: "enable", perFrame: 12, severity: "warning" },
        { call: "viewport", perFrame: 2, severity: "info" },
      ],
    },
    {
      name: "only the second of a pair that does change the state",
      run: (gl, app) => (frame) => {
        gl.lineWidth(frame + 2);
        gl.lineWidth(frame + 2);
        app.draw();
      },
      frames: 4,
      findings: [{ call: "lineWidth", count: 4, perFrame: 1 }],
      edits: [{ kind: "drop", calls: [{ indices: [1] }] }],
    },
    {
      name: "pointers in WebGL 1, with that version's advice",
      webgl: 1,
      run: beforeEachDraw((gl) => {
        gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
        return () => gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
      }),
      findings: [{ perFrame: 12, fix: expect.stringContaining("OES_vertex_array_object") }],
    },
    {
      name: "an engine's own calls as info, and the app's on the same context as a warning",
      run: beforeEachDraw((gl, app) => {
        pretendEngine(gl, "three.js");
        app.texture();
        return () => {
          gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
          gl.enable(gl.DEPTH_TEST);
        };
      }),
      findings: [
        { call: "enable", severity: "warning", fix: expect.stringContaining("resetState") },
        {
          call: "texParameteri",
          severity: "info",
          fix: expect.stringContaining("three.js makes such calls itself"),
        },
      ],
    },
    {
      name: "a rare habit as info",
      frames: 40,
      run: (gl, app) => (frame) => {
        if (frame % 10 === 5) times(12, () => gl.disable(gl.BLEND));
        app.draw();
      },
      findings: [
        { severity: "info", count: 48, message: expect.stringContaining("12 times a frame in 4 frames") },
      ],
    },
  ],
  clean: [
    {
      name: "two textures in turn",
      run: beforeEachDraw((gl, app) => {
        const textures = [app.texture(), app.texture(), app.texture()];
        return (index) => gl.bindTexture(gl.TEXTURE_2D, textures[index < 0 ? 0 : 1 + (index % 2)]);
      }),
    },
    {
      name: "the same pointer with another buffer",
      run: beforeEachDraw((gl) => {
        const buffers = [gl.createBuffer(), gl.createBuffer()];
        return (index) => {
          gl.bindBuffer(gl.ARRAY_BUFFER, buffers[index & 1]);
          gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
        };
      }),
    },
    { name: "a call that fails each time", run: beforeEachDraw((gl) => () => gl.enable(gl.TEXTURE_2D)) },
    {
      name: "defaults set while loading",
      run: (gl, app) => (frame) => {
        if (frame < 3) times(12, () => (gl.createBuffer(), gl.disable(gl.BLEND)));
        app.draw();
      },
      frames: 10,
    },
    {
      name: "two frames of it",
      run: (gl, app) => (frame) => {
        if (frame >= 4) times(12, () => gl.disable(gl.BLEND));
        app.draw();
      },
    },
    {
      name: "images that stream into their placeholders",
      frames: 20,
      run(gl, app) {
        const textures = [app.texture(1), app.texture(1), app.texture(1), app.texture(1), app.texture(1)];
        return (frame) => {
          if (frame % 4 === 3 && frame < 16) {
            gl.bindTexture(gl.TEXTURE_2D, textures[frame >> 2]);
            gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, app.image(8, 8));
            gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
          }
          app.draw();
        };
      },
    },
    {
      name: "uniforms, which have a rule of their own",
      run: beforeEachDraw((gl) => {
        const location = gl.getUniformLocation(1, "map");
        return () => gl.uniform1i(location, 0);
      }),
    },
  ],
});
