import { testRule, times } from "../testing/rule-tester.js";
import rule from "./overwritten-state.js";

testRule(rule, {
  flagged: [
    {
      name: "unbind, then bind; the frame's last unbind is not counted",
      run(gl, app) {
        const textures = [app.texture(), app.texture()];
        return () =>
          times(12, (index) => {
            gl.bindTexture(gl.TEXTURE_2D, textures[index % 2]);
            app.draw();
            gl.bindTexture(gl.TEXTURE_2D, null);
          });
      },
      findings: [
        {
          call: "bindTexture",
          severity: "warning",
          count: 66,
          perFrame: 11,
          example: { frame: 1, index: 2 },
        },
      ],
    },
    {
      name: "a reset to the default after each draw",
      frames: 4,
      run: (gl, app) => () =>
        times(3, () => {
          gl.enable(gl.BLEND);
          app.draw();
          gl.disable(gl.BLEND);
        }),
      findings: [{ call: "disable", severity: "info", perFrame: 2 }],
      edits: [{ kind: "drop", calls: [{ indices: [2, 5] }] }],
    },
    {
      name: "the first of set(x); set(x); set(y), and not the second",
      run: (gl, app) => () => {
        gl.depthFunc(gl.EQUAL);
        gl.depthFunc(gl.EQUAL);
        gl.depthFunc(gl.LEQUAL);
        app.draw();
      },
      findings: [{ call: "depthFunc", count: 6, example: { index: 0 } }],
    },
  ],
  clean: [
    {
      name: "set(x); set(x)",
      run: (gl, app) => (frame) => {
        times(2, () => gl.lineWidth(frame + 2));
        app.draw();
      },
    },
    {
      name: "an unbind that prevents a feedback loop",
      run(gl, app) {
        const [texture, framebuffer] = [app.texture(), gl.createFramebuffer()];
        gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
        gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
        return () => {
          gl.bindTexture(gl.TEXTURE_2D, null);
          gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
          app.draw();
          gl.bindFramebuffer(gl.FRAMEBUFFER, null);
          gl.bindTexture(gl.TEXTURE_2D, texture);
          app.draw();
        };
      },
    },
    {
      name: "an unbind that guards a vertex array from the next index buffer",
      run(gl, app) {
        const [array, indices] = [gl.createVertexArray(), gl.createBuffer()];
        return () =>
          times(3, () => {
            gl.bindVertexArray(array);
            app.draw();
            gl.bindVertexArray(null);
            gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, indices);
          });
      },
    },
    {
      name: "a bind that only an upload uses",
      run(gl, app) {
        const buffers = [gl.createBuffer(), gl.createBuffer()];
        return () => {
          for (const buffer of buffers) {
            gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
            gl.bufferData(gl.ARRAY_BUFFER, new Uint8Array(16), gl.DYNAMIC_DRAW);
          }
          app.draw();
        };
      },
    },
    {
      name: "a reset at the frame's end, for whoever draws next",
      run: (gl, app) => () => {
        gl.enable(gl.BLEND);
        app.draw();
        gl.disable(gl.BLEND);
      },
    },
    {
      name: "a scissor box for each clear",
      run: (gl, app) => () => {
        times(10, (index) => (gl.scissor(index * 8, 0, 8, 8), gl.clear(gl.COLOR_BUFFER_BIT)));
        app.draw();
      },
    },
  ],
});
