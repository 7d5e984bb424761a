import { SIGNATURES } from "@glscope/trace";
import { expect, test } from "vitest";
import { COUNTER } from "./lab.js";

export function invisibilityCases(lab) {
  test("the API table has every method of real contexts and extensions, with its arity", async () => {
    const { result: methods } = await lab.run(
      () => {
        const methodsOf = (owner, object) =>
          Object.entries(Object.getOwnPropertyDescriptors(Object.getPrototypeOf(object)))
            .filter(([name, { value }]) => typeof value === "function" && name !== "constructor")
            .map(([name, { value }]) => ({ owner, name, length: value.length }));
        return ["webgl", "webgl2"].flatMap((type) => {
          const gl = kit.canvas().getContext(type);
          const extensions = gl
            .getSupportedExtensions()
            .map((name) => methodsOf(name, gl.getExtension(name)));
          return [methodsOf(type, gl), ...extensions].flat();
        });
      },
      { attach: "never" },
    );
    const shortest = ({ owner, name }) =>
      Math.min(
        ...SIGNATURES.filter((row) => row.name === name && row.owners.includes(owner)).map(
          ({ params }) => params.length,
        ),
      );
    expect(methods.length).toBeGreaterThan(136 + 224);
    // Against the specification, Chromium lets these go without their argument.
    const lenient = /^(bind|delete|is)VertexArrayOES$/;
    const arity = ({ name, length }) => (lenient.test(name) ? 1 : length);
    expect(methods.filter((method) => shortest(method) !== arity(method))).toEqual([]);
  });

  test("C1: the app keeps its real context, with native keys, names and lengths", async () => {
    const { result, trace } = await lab.compare(() => {
      const gl = kit.context();
      const keys = (object) => {
        const found = [];
        for (const key in object) found.push(key);
        return [...found, ...Reflect.ownKeys(object).map(String)];
      };
      const shape = (owner) =>
        Object.entries(Object.getOwnPropertyDescriptors(owner)).map(([key, { value, set, ...flags }]) => {
          const member = value ?? set;
          return [key, flags.enumerable, flags.writable, member?.name, member?.length, !!member?.prototype];
        });
      kit.triangle(gl);
      WebGL2RenderingContext.prototype.drawArrays.call(gl, gl.TRIANGLES, 0, 3);
      return {
        isReal: gl instanceof WebGL2RenderingContext,
        keys: [keys(gl), keys(gl.createBuffer()), keys(gl.canvas)],
        shapes: [WebGL2RenderingContext, WebGLRenderingContext, HTMLCanvasElement].map((type) =>
          shape(type.prototype),
        ),
        frameRequest: [requestAnimationFrame.name, requestAnimationFrame.length],
        wrongThis: kit.attempt(() => gl.enable.call({}, gl.BLEND)),
        noThis: kit.attempt(() => (0, gl.enable)(gl.BLEND)),
      };
    });
    expect(result.isReal).toBe(true);
    expect(result.wrongThis).toMatch(/^TypeError/);
    expect(trace.callsTo("drawArrays").map(({ args }) => args)).toEqual([[4, 0, 3]]);
    expect(trace.callsTo("enable")).toEqual([]);
  });

  test.each(["early", "late"])("C2: no extension is enabled and no error taken (%s tag)", async (attach) => {
    const { result } = await lab.compare(
      async () => {
        const gl = kit.context();
        kit.triangle(gl);
        gl.enable(0);
        await kit.attach();
        const texture = kit.texture(gl);
        gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA32F, 4, 4);
        gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
        gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
        const isComplete = gl.checkFramebufferStatus(gl.FRAMEBUFFER) === gl.FRAMEBUFFER_COMPLETE;
        await kit.frames(2, () => gl.enable(gl.BLEND));
        const errors = [gl.getError(), gl.getError()];
        const MAX_TEXTURE_MAX_ANISOTROPY_EXT = 0x84ff;
        const UNMASKED_RENDERER_WEBGL = 0x9246;
        const gated = [MAX_TEXTURE_MAX_ANISOTROPY_EXT, UNMASKED_RENDERER_WEBGL].map((name) =>
          gl.getParameter(name),
        );
        return { isComplete, errors, gated };
      },
      { attach },
    );
    expect(result).toEqual({ isComplete: false, errors: [0x500, 0], gated: [null, null] });
  });

  test("C3: module and nested workers run, and Worker is the browser's own", async () => {
    lab.routes["dep.js"] = "export default 20;";
    lab.routes["nested.js"] = "postMessage(22);";
    lab.routes["outer.js"] = `import("./dep.js").then((dep) => {
      new Worker("./nested.js").onmessage = ({ data }) => postMessage(dep.default + data);
    });`;
    const { result } = await lab.compare(async () => {
      kit.triangle(kit.context()).draw();
      const { data } = await kit.event(new Worker("/outer.js", { type: "module" }), "message");
      return [data, /native code/.test(Worker)];
    });
    expect(result).toEqual([42, true]);
  });

  test("C4: a shim loaded twice makes one trace, with each call once", async () => {
    const { trace } = await lab.compare(
      async () => {
        const { draw } = kit.triangle(kit.context());
        await kit.frames(2, draw);
        if (globalThis.glscope) await kit.load(document.querySelector("[src$='glscope.js']").src);
        await kit.frames(2, draw);
      },
      { tag: `<script src="${lab.shimUrl}"></script>`.repeat(2) },
    );
    expect(trace.drawsPerFrame()).toEqual([1, 1, 1, 1]);
  });

  test.each(["before", "after"])("C5: another tool's wrappers, put on %s ours, still run", async (place) => {
    const tool = () => {
      const seen = (globalThis.seen = { contexts: 0, enables: 0, draws: 0 });
      const { getContext } = HTMLCanvasElement.prototype;
      HTMLCanvasElement.prototype.getContext = function (...args) {
        const gl = getContext.apply(this, args);
        const { enable } = gl;
        const enabled = new Set();
        seen.contexts++;
        gl.enable = (capability) => {
          seen.enables++;
          if (!enabled.has(capability)) enable.call(gl, capability);
          enabled.add(capability);
        };
        return gl;
      };
      const { drawArrays } = WebGL2RenderingContext.prototype;
      WebGL2RenderingContext.prototype.drawArrays = function (...args) {
        seen.draws++;
        return drawArrays.apply(this, args);
      };
    };
    const { result, trace } = await lab.compare(
      async () => {
        const gl = kit.context();
        const { draw } = kit.triangle(gl);
        await kit.frames(3, () => (gl.enable(gl.BLEND), draw()));
        return globalThis.seen;
      },
      { [place]: `<script>(${tool})()</script>` },
    );
    expect(result).toEqual({ contexts: 1, enables: 3, draws: 3 });
    expect(trace.callsTo("enable")).toHaveLength(1);
    expect(trace.callsTo("drawArrays")).toHaveLength(3);
  });

  test("C6: other kinds of context are untouched and not recorded", async () => {
    const { result, trace } = await lab.compare(() => {
      const others = ["2d", "bitmaprenderer", "webgpu", "nonsense"].map((type) =>
        kit.canvas().getContext(type),
      );
      others[0].fillRect(0, 0, 1, 1);
      kit.context().flush();
      return { kinds: others.map(String), pixel: [...others[0].getImageData(0, 0, 1, 1).data] };
    });
    expect(result.pixel).toEqual([0, 0, 0, 255]);
    expect(trace.notesOf("context")).toHaveLength(1);
    expect(trace.calls.map(({ name }) => name)).toEqual(["flush"]);
  });

  const strictPage = (policy) => ({
    tag: `<script src="/glscope.js" data-server="${lab.server.url}"></script>`,
    headers: { "Content-Security-Policy": `script-src 'self'; worker-src 'none'; ${policy}` },
  });

  test("C7: a content policy that bars eval and workers does not stop capture", async () => {
    const { result, trace } = await lab.compare(async () => {
      const violations = [];
      addEventListener("securitypolicyviolation", (event) => violations.push(event.violatedDirective));
      await kit.frames(3, kit.triangle(kit.context()).draw);
      return violations;
    }, strictPage(""));
    expect(result).toEqual([]);
    expect(trace.drawsPerFrame()).toEqual([1, 1, 1]);
  });

  test("C7: a socket that the policy refuses gives one warning that names the fix", async () => {
    const { warnings, isSaved, mark } = await lab.run(async () => {
      const { draw } = kit.triangle(kit.context());
      await kit.until(() => kit.warnings.length > 0);
      await kit.frames(40, draw);
    }, strictPage("connect-src 'none'"));
    expect(warnings).toEqual([expect.stringMatching(/connect-src.*glscope\.download\(\)/)]);
    expect(isSaved).toBe(false);
    expect(await lab.traces(mark)).toEqual([]);
  });

  test.each(["early", "late"])(
    "C8: the app's own query and flags are left alone (%s tag)",
    async (attach) => {
      const { result } = await lab.compare(
        async () => {
          const gl = kit.context();
          const { draw } = kit.triangle(gl);
          // Firefox has no timer queries.
          const timer = gl.getExtension("EXT_disjoint_timer_query_webgl2");
          const target = timer?.TIME_ELAPSED_EXT ?? gl.ANY_SAMPLES_PASSED;
          const query = gl.createQuery();
          gl.beginQuery(target, query);
          await kit.attach();
          await kit.frames(3, draw);
          gl.endQuery(target);
          if (timer) gl.getParameter(timer.GPU_DISJOINT_EXT);
          await kit.until(() => gl.getQueryParameter(query, gl.QUERY_RESULT_AVAILABLE));
          const GPU_DISJOINT_EXT = 0x8fbb;
          const reached = globalThis.countedCalls
            .filter(({ receiver }) => receiver === gl)
            .filter(
              ({ name, first }) => /^(beginQuery|getExtension)$/.test(name) || first === GPU_DISJOINT_EXT,
            );
          return {
            hasResult: gl.getQueryParameter(query, gl.QUERY_RESULT) > 0,
            reached: reached.map(({ name }) => name),
          };
        },
        { attach, before: COUNTER },
      );
      expect(result.hasResult).toBe(true);
      expect(result.reached.slice(0, 2)).toEqual(["getExtension", "beginQuery"]);
    },
  );

  test("C9: timers, a cancelled and a throwing callback, and an emptied body behave as ever", async () => {
    const { result, trace } = await lab.compare(async () => {
      const { draw } = kit.triangle(kit.context());
      const log = [];
      addEventListener("error", (event) => (log.push("error"), event.preventDefault()));
      log.push(await new Promise((resolve) => setTimeout((a, b) => resolve(a + b), 0, 1, 2)));
      cancelAnimationFrame(requestAnimationFrame(() => log.push("cancelled")));
      log.push(kit.attempt(() => requestAnimationFrame("no function")));
      requestAnimationFrame((...args) => {
        log.push(args.map((arg) => typeof arg));
        draw();
        draw();
        throw new Error("the app's own");
      });
      await kit.until(() => log.includes("error"));
      document.body.replaceChildren();
      await kit.frames(2, draw);
      return log;
    });
    expect(result).toEqual([3, expect.stringMatching(/^TypeError/), ["number"], "error"]);
    expect(trace.drawsPerFrame()).toEqual([2, 1, 1]);
  });

  // Only Chromium lets a page ask for a collection.
  test.skipIf(lab.isFirefox)("C10: dropped contexts and buffers can be collected", async () => {
    const { result, trace } = await lab.record(async () => {
      const dropped = [];
      await kit.frames(50, () => {
        const gl = new OffscreenCanvas(1, 1).getContext("webgl2");
        dropped.push(new WeakRef(gl), new WeakRef(gl.getExtension("WEBGL_multi_draw")));
        glscope.label(gl, "dropped");
        for (let index = 0; index < 200; index++) {
          const buffer = gl.createBuffer();
          gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
          dropped.push(new WeakRef(buffer));
        }
      });
      let alive = Infinity;
      for (let round = 0; round < 20 && alive > 0; round++) {
        await kit.frames(1);
        await globalThis.gc({ type: "major", execution: "async" });
        alive = dropped.filter((reference) => reference.deref()).length;
      }
      return alive;
    });
    expect(result).toBe(0);
    expect(trace.callsTo("createBuffer")).toHaveLength(10_000);
  });

  for (const [type, attach] of [
    ["webgl", "early"],
    ["webgl2", "early"],
    ["webgl2", "late"],
  ]) {
    test(`seeded odd calls give the bare page's results, exceptions and errors (${type}, ${attach} tag)`, async () => {
      const { result, trace } = await lab.compare((input) => globalThis.makeOddCalls(input), {
        attach,
        after: '<script src="/capture/pages/odd-calls.js"></script>',
        input: { type, seed: 7, count: 2500 },
      });
      const made = trace.calls.slice(-2 * result.length).filter((_, index) => index % 2 === 0);
      expect(made.map(({ name, threw }) => [name, threw ?? null])).toEqual(
        result.map(({ name, threw }) => [name, threw]),
      );
      expect(result.filter(({ threw }) => threw).length).toBeGreaterThan(200);
      expect(result.filter(({ threw, error }) => !threw && !error).length).toBeGreaterThan(200);
    });
  }
}
