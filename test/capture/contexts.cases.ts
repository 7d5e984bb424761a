import { expect, test } from "vitest";

export function contextCases(lab) {
  test("C11: a new same-origin frame is recorded, with the parent's arrays", async () => {
    const { trace } = await lab.compare(() => {
      document.body.append(document.createElement("iframe"));
      const gl = kit.context("webgl2", {}, frames[0].document.createElement("canvas"));
      const { color, draw } = kit.triangle(gl);
      gl.uniform4fv(color, new Float32Array([0, 1, 0, 1]));
      gl.uniform4fv(color, new frames[0].Float32Array([0, 0, 1, 1]));
      draw();
    });
    const corners = new Uint8Array(new Float32Array([-1, -1, 1, -1, -1, 1]).buffer);
    expect(trace.callsTo("bufferData")[0].bytes).toEqual([...corners]);
    expect(trace.callsTo("uniform4fv").map(({ args }) => args[1].join())).toEqual(["0,1,0,1", "0,0,1,1"]);
    expect(trace.drawsPerFrame()).toEqual([1]);
  });

  test("C12: shadowed, detached and offscreen canvases are three contexts, in call order", async () => {
    const { trace } = await lab.compare(async () => {
      const shadow = document.body
        .appendChild(document.createElement("div"))
        .attachShadow({ mode: "closed" });
      const canvases = [
        shadow.appendChild(kit.canvas(8, 9)),
        kit.canvas(10, 11),
        new OffscreenCanvas(12, 13),
      ];
      canvases[1].remove();
      const draws = canvases.map((canvas) => kit.triangle(kit.context("webgl2", {}, canvas)).draw);
      await kit.frames(2, (frame) => {
        if (frame === 1) canvases[2].width = 20;
        for (const index of [0, 2, 1, 0]) draws[index]();
      });
    });
    const size = ({ context, width, height }) => [context, width, height].join();
    expect(trace.notesOf("context").map(size)).toEqual(["1,8,9", "2,10,11", "3,12,13"]);
    expect(trace.notesOf("resize").map((note) => [note.frame, size(note)])).toEqual([[1, "3,20,13"]]);
    expect(trace.callsTo("drawArrays").map(({ context }) => context)).toEqual([1, 3, 2, 1, 1, 3, 2, 1]);
    expect(trace.callsTo("createBuffer").map(({ result }) => result.buffer)).toEqual([1, 2, 3]);
  });

  test("C13: a probe and a canvas that is asked three times are two contexts", async () => {
    const { result, trace } = await lab.compare(() => {
      const probe = document.createElement("canvas").getContext("webgl");
      probe.getParameter(probe.MAX_TEXTURE_SIZE);
      const gl = kit.context("webgl");
      kit.triangle(gl).draw();
      return [gl.canvas.getContext("webgl") === gl, gl.canvas.getContext("webgl2")];
    });
    expect(result).toEqual([true, null]);
    expect(trace.notesOf("context").map(({ webgl, late }) => [webgl, late])).toEqual([
      [1, false],
      [1, false],
    ]);
    expect(trace.callsTo("drawArrays")[0].context).toBe(2);
  });

  test.each(["classic", "module"])("C14: a %s worker that imports the shim is recorded", async (type) => {
    const load =
      type === "classic"
        ? `importScripts("/capture/pages/kit.js", "${lab.shimUrl}");`
        : `import "/capture/pages/kit.js"; import glscope from "/capture.js";
           glscope.start({ server: "${lab.server.url}" });`;
    lab.routes[`${type}-worker.js`] = `${load}
      onmessage = async ({ data: canvas }) => {
        await kit.frames(3, kit.triangle(kit.context("webgl2", {}, canvas)).draw);
        postMessage([await glscope.stop(), kit.warnings]);
      };`;
    const { result } = await lab.run(
      async (type) => {
        const canvas = kit.canvas().transferControlToOffscreen();
        const worker = new Worker(`/${type}-worker.js`, { type });
        worker.postMessage(canvas, [canvas]);
        return (await kit.event(worker, "message")).data;
      },
      { attach: "never", input: type },
    );
    expect(result).toEqual([true, []]);
    const [trace] = await lab.traces(`${type}-worker.js`);
    expect(trace.head.scope).toBe("worker");
    expect(trace.drawsPerFrame()).toEqual([1, 1, 1]);
  });

  test("C15: objects from before a late tag get stable ids of unknown origin", async () => {
    const { trace } = await lab.compare(
      async () => {
        const gl = kit.context("webgl");
        const { program, color, draw } = kit.triangle(gl);
        const textures = [kit.texture(gl), kit.texture(gl)];
        const frame = () => {
          gl.useProgram(program);
          for (const texture of textures) gl.bindTexture(gl.TEXTURE_2D, texture);
          gl.uniform4f(color, 0, 1, 0, 1);
          draw();
        };
        await kit.frames(100, frame);
        await kit.attach();
        await kit.frames(3, frame);
      },
      { attach: "late" },
    );
    expect(trace.frames.map(({ callCount }) => callCount)).toEqual([5, 5, 5]);
    const [first, ...later] = [0, 1, 2].map((index) =>
      trace.calls.filter(({ frame }) => frame === index).map(({ args }) => args),
    );
    expect(later).toEqual([first, first]);
    expect(first[1][1]).not.toEqual(first[2][1]);
    const unknown = trace.notesOf("unknownOrigin").map(({ objectType, id }) => ({ [objectType]: id }));
    expect(unknown).toEqual(expect.arrayContaining([first[1][1], first[2][1]]));
    // WebGL 1 lets only programs be read back.
    expect(trace.setup).toContainEqual(
      expect.objectContaining({ name: "createProgram", result: first[0][0] }),
    );
    const report = await trace.report();
    expect(report.trace.attachedLate).toBe(true);
    expect(report.rules.find(({ id }) => id === "oversized-texture").status).toBe("not-measured");
  });

  test.each(["before", "after"])("C16: extensions got %s the tag are recorded", async (when) => {
    const { result, trace } = await lab.compare(
      async (when) => {
        const gl = kit.context("webgl");
        kit.triangle(gl);
        const names = ["WEBGL_multi_draw", "ANGLE_instanced_arrays", "OES_vertex_array_object"];
        if (when === "after") await kit.attach();
        const [multi, instancing, arrays] = names.map((name) => gl.getExtension(name));
        if (when === "before") await kit.attach();
        await kit.frames(1, () => {
          arrays.bindVertexArrayOES(arrays.createVertexArrayOES());
          arrays.bindVertexArrayOES(null);
          instancing.drawArraysInstancedANGLE(gl.TRIANGLES, 0, 3, 5);
          multi?.multiDrawArraysWEBGL(gl.TRIANGLES, [9, 0, 0, 9], 1, new Int32Array([3, 3, 9]), 0, 2);
          // Until this call, nothing tells the shim which context the extensions belong to.
          gl.flush();
        });
        const isSame = [multi, instancing, arrays].map((found, at) => found === gl.getExtension(names[at]));
        return { hasMultiDraw: multi !== null, isSame };
      },
      { attach: "late", input: when },
    );
    expect(result).toEqual({
      hasMultiDraw: !lab.isFirefox || result.hasMultiDraw,
      isSame: [true, true, true],
    });
    expect(
      trace.calls.filter(({ name }) => name !== "getExtension").map(({ name, args }) => [name, args]),
    ).toEqual([
      ["createVertexArrayOES", []],
      ["bindVertexArrayOES", [{ vertexArray: 1 }]],
      ["bindVertexArrayOES", [null]],
      ["drawArraysInstancedANGLE", [4, 0, 3, 5]],
      ...(result.hasMultiDraw ? [["multiDrawArraysWEBGL", [4, [0, 0], 1, [3, 3], 0, 2]]] : []),
      ["flush", []],
    ]);
    expect(trace.frames).toHaveLength(1);
  });

  test("C17: a loss and a restore are recorded, and calls between them count for nothing", async () => {
    const { trace } = await lab.compare(async () => {
      const gl = kit.context("webgl");
      const loser = gl.getExtension("WEBGL_lose_context");
      const instancing = gl.getExtension("ANGLE_instanced_arrays");
      const build = (size) => {
        kit.texture(gl);
        gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, size, size, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
        gl.enable(gl.BLEND);
        return kit.triangle(gl).draw;
      };
      const draw = build(8);
      await kit.frames(2, draw);
      gl.canvas.addEventListener("webglcontextlost", (event) => event.preventDefault());
      loser.loseContext();
      await kit.event(gl.canvas, "webglcontextlost");
      await kit.frames(6, () => (gl.enable(gl.BLEND), gl.enable(gl.BLEND), draw(), gl.flush(), draw()));
      loser.restoreContext();
      await kit.event(gl.canvas, "webglcontextrestored");
      await kit.frames(2, build(4));
      return kit.attempt(() => instancing.drawArraysInstancedANGLE(gl.TRIANGLES, 0, 3, 2));
    });
    expect(trace.notes.map(({ type }) => type).filter((type) => /lost|restored/.test(type))).toEqual([
      "lost",
      "restored",
    ]);
    expect(trace.callsTo("drawArrays")).toHaveLength(2 + 12 + 2);
    const report = await trace.report();
    expect(report.findings).toEqual([]);
    expect(report.frames.slice(0, 10).map(({ draws }) => draws)).toEqual([1, 1, 0, 0, 0, 0, 0, 0, 1, 1]);
  });

  test("names, attributes, limits and the renderer are recorded", async () => {
    lab.routes["brick%20wall.svg"] = '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"/>';
    const { result, trace } = await lab.record(async () => {
      const gl = kit.context("webgl2", { stencil: true });
      const image = Object.assign(new Image(), { src: "/brick wall.svg?v=2" });
      await image.decode();
      for (const name of [undefined, "given"]) {
        const texture = kit.texture(gl);
        if (name) glscope.label(texture, name);
        gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, image);
      }
      kit.texture(gl).__SPECTOR_Metadata = { name: "from metadata" };
      gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA8, 4, 4);
      glscope.label(gl.canvas, "main view");
      // None of these may throw.
      glscope.label(null, "nothing");
      glscope.label({}, { toString: null });
      glscope.groupEnd();
      const { draw } = kit.triangle(gl);
      await kit.frames(6, () => {
        glscope.group("scene");
        glscope.group("sky");
        gl.enable(gl.BLEND);
        glscope.groupEnd();
        draw();
        glscope.groupEnd();
      });
      await glscope.stop();
      const renderer = gl.getParameter(gl.getExtension("WEBGL_debug_renderer_info").UNMASKED_RENDERER_WEBGL);
      const extensions = gl.getSupportedExtensions();
      return { renderer, extensions, largest: gl.getParameter(gl.MAX_TEXTURE_SIZE), ratio: devicePixelRatio };
    });
    const report = await trace.report();
    expect(report.textures.map(({ label }) => label).sort()).toEqual([
      "brick wall.svg",
      "from metadata",
      "given",
    ]);
    expect(report.findings.map(({ groups }) => groups)).toEqual([["scene", "sky"]]);
    expect(report.trace.pixelRatio).toBe(result.ratio);
    expect(report.trace.contexts).toMatchObject([
      {
        label: "main view",
        renderer: result.renderer,
        extensions: result.extensions,
        attributes: { stencil: true, antialias: false },
        limits: { MAX_TEXTURE_SIZE: result.largest },
      },
    ]);
  });
}
