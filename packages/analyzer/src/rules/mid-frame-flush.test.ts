import { expect } from "vitest";
import { testRule, times } from "../testing/rule-tester.js";
import rule from "./mid-frame-flush.js";

testRule(rule, {
  flagged: [
    {
      name: "flush after every draw, but for the last",
      run: (gl, app) => () => times(12, () => (app.draw(), gl.flush())),
      findings: [
        { call: "flush", severity: "warning", count: 66, perFrame: 11, example: { frame: 1, index: 1 } },
      ],
    },
    {
      name: "a second flush after a fence's own",
      run: (gl, app) => () => {
        app.draw();
        gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
        times(2, () => gl.flush());
        app.draw();
      },
      findings: [{ severity: "info", perFrame: 1 }],
      edits: [{ kind: "drop", calls: [{ indices: [3] }] }],
    },
    {
      name: "finish, even after the last draw",
      run: (gl, app) => () => (app.draw(), gl.finish()),
      findings: [
        { call: "finish", severity: "warning", count: 6, fix: expect.stringContaining("fenceSync") },
      ],
    },
    {
      name: "a finish that stalls as an error, with advice for WebGL 1",
      webgl: 1,
      run: (gl, app) => () => (app.draw(), app.next({ ms: 12 }).finish()),
      findings: [
        { severity: "error", saving: { msPerFrame: 12 }, fix: expect.not.stringContaining("fenceSync") },
      ],
    },
  ],
  clean: [
    {
      name: "flush before the first draw and after the last",
      run: (gl, app) => () => (gl.flush(), app.draw(), app.draw(), gl.flush()),
    },
    {
      name: "flush after a fence",
      run: (gl, app) => () => {
        app.draw();
        gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
        gl.flush();
        app.draw();
      },
    },
    { name: "one finish", run: (gl, app) => (frame) => (app.draw(), frame === 3 && gl.finish()) },
    {
      name: "a flush that ends one context's frame before another draws",
      run(gl, app) {
        app.addContext(2);
        gl.useProgram(app.program());
        return () => [1, 2].forEach((id) => (app.useContext(id), app.draw(), gl.flush()));
      },
    },
  ],
});
