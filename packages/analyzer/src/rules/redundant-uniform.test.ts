import { expect } from "vitest";
import { pretendEngine, testRule, times } from "../testing/rule-tester.js";
import rule from "./redundant-uniform.js";

function tinted(gl, app) {
  const program = app.program({ tint: "FLOAT_VEC3" });
  gl.useProgram(program);
  return { program, tint: gl.getUniformLocation(program, "tint") };
}

testRule(rule, {
  flagged: [
    {
      name: "the same value before every draw",
      run(gl, app) {
        const { tint } = tinted(gl, app);
        return () => times(12, () => (gl.uniform3f(tint, 1, 0, 0), app.draw()));
      },
      findings: [
        {
          call: "uniform3f",
          severity: "warning",
          message: "uniform3f sends a value that the program already holds, 12 times a frame (tint).",
          count: 71,
          perFrame: 12,
        },
      ],
    },
    {
      name: "a value sent again after another program was in use",
      run(gl, app) {
        const programs = [tinted(gl, app), tinted(gl, app)];
        return () =>
          programs.forEach(({ program, tint }, index) => {
            gl.useProgram(program);
            gl.uniform3fv(tint, [index, 1, 0]);
            app.draw();
          });
      },
      findings: [{ call: "uniform3fv", count: 10, frames: 5, perFrame: 2 }],
    },
    {
      name: "a value set twice before a draw",
      frames: 4,
      run(gl, app) {
        const { tint } = tinted(gl, app);
        return (frame) => {
          gl.uniform3f(tint, 1, 1, 1);
          gl.uniform3f(tint, frame, 0, 0);
          app.draw();
        };
      },
      findings: [{ count: 4, message: expect.stringContaining("replaced before any draw") }],
      edits: [{ kind: "drop", calls: [{ indices: [0] }] }],
    },
    {
      name: "a null location, apart and as info",
      run: (gl, app) => () => times(12, () => (gl.uniform1f(null, 1), app.draw())),
      findings: [{ severity: "info", perFrame: 12, message: expect.stringContaining("null location") }],
    },
    {
      name: "an engine's uniforms as info",
      run(gl, app) {
        pretendEngine(gl, "PixiJS");
        const { tint } = tinted(gl, app);
        return () => times(12, () => (gl.uniform3f(tint, 1, 0, 0), app.draw()));
      },
      findings: [{ severity: "info", perFrame: 12, fix: expect.stringContaining("you can't change them") }],
    },
    {
      name: "the same count after a late attach, and says what it could not see",
      late: true,
      run(gl, app) {
        const program = app.old("program");
        app.next({ isSetup: true }).useProgram(program);
        app.describe(program, { tint: "FLOAT_VEC3" });
        const tint = app.old("uniformLocation");
        return () => times(12, () => (gl.uniform3f(tint, 0, 0, 0), app.draw()));
      },
      findings: [{ count: 71, perFrame: 12 }],
      result: { reason: expect.stringContaining("Load the glscope tag before the app") },
    },
  ],
  clean: [
    {
      name: "equal values in different programs",
      run(gl, app) {
        const programs = [tinted(gl, app), tinted(gl, app)];
        return (frame) =>
          programs.forEach(({ program, tint }) => {
            gl.useProgram(program);
            gl.uniform3f(tint, frame + 1, 0, 0);
            app.draw();
          });
      },
    },
    {
      name: "two values in turn",
      run(gl, app) {
        const { tint } = tinted(gl, app);
        return () => times(12, (index) => (gl.uniform3f(tint, index % 2, 1, 0), app.draw()));
      },
    },
    {
      name: "an array in which one element changes",
      run(gl, app) {
        const program = app.program({ "weights[3]": "FLOAT" });
        gl.useProgram(program);
        const weights = gl.getUniformLocation(program, "weights");
        return (frame) => (gl.uniform1fv(weights, [1, 2, frame]), app.draw());
      },
    },
    {
      name: "a value sent again after a link",
      run(gl, app) {
        const { program } = tinted(gl, app);
        return () => {
          app.link(program, { tint: "FLOAT_VEC3" });
          gl.uniform3f(gl.getUniformLocation(program, "tint"), 1, 0, 0);
          app.draw();
        };
      },
    },
  ],
});
