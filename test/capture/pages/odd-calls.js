// Calls every method with seeded arguments, right and wrong, and lists what the app sees of each call.
// Each call is followed by one `getError`. The context is lost for the last tenth.
globalThis.makeOddCalls = async ({ type, seed, count }) => {
  const random = (below) => ((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0), (seed >>> 8) % below);
  const pick = (list) => list[random(list.length)];
  const gl = kit.canvas().getContext(type);
  const other = kit.canvas().getContext(type);
  const loser = gl.getExtension("WEBGL_lose_context");
  const { program, color } = kit.triangle(gl);
  const deleted = [kit.texture(gl), gl.createBuffer(), kit.program(gl)];
  gl.deleteTexture(deleted[0]);
  gl.deleteBuffer(deleted[1]);
  gl.deleteProgram(deleted[2]);
  const foreign = [other.createTexture(), other.createBuffer(), kit.triangle(other).color];
  const objects = [program, color, kit.texture(gl), gl.createFramebuffer(), null, ...deleted, ...foreign];
  const image = kit.canvas(2, 2);
  image.getContext("2d").fillRect(0, 0, 1, 1);
  const detached = new Float32Array(4);
  structuredClone(detached, { transfer: [detached.buffer] });
  await kit.attach();

  let conversions = 0;
  const counting = { valueOf: () => (conversions++, 1), toString: () => (conversions++, "color") };
  const throwing = {
    valueOf() {
      conversions++;
      throw new RangeError("from the app");
    },
  };
  const nosy = new Proxy(
    {},
    { get: (target, key) => (key !== Symbol.toStringTag && conversions++, target[key]) },
  );
  const numbers = [0, 0, 1, 1, 2, 3, 4, gl.TEXTURE_2D, gl.ARRAY_BUFFER, gl.RGBA, gl.UNSIGNED_BYTE, gl.FLOAT];
  const oddities = [
    -1,
    1.5,
    NaN,
    -Infinity,
    2 ** 32 + 1,
    "2",
    "color",
    true,
    null,
    undefined,
    1n,
    Symbol("odd"),
  ];
  const lists = [
    [1, 2, 3, 4],
    ["1", counting],
    [],
    new Set([1]),
    new Float32Array(16),
    new Int32Array(4),
    detached,
  ];
  const sources = [new Uint8Array(64), new ArrayBuffer(8), new DataView(new ArrayBuffer(8)), image];
  const pools = [
    numbers,
    numbers,
    numbers,
    numbers,
    oddities,
    lists,
    sources,
    [counting, throwing, nosy, Object.create(null)],
  ];

  // The answers of the first two depend on timing, and the third is a promise.
  const names = Object.keys(Object.getPrototypeOf(gl)).filter(
    (name) =>
      typeof gl[name] === "function" && !/^(clientWaitSync|getSyncParameter|makeXRCompatible)$/.test(name),
  );
  const takesObject =
    /^(uniform|use|delete|is[A-Z]|link|attach|detach|compile|validate|get(Program|Active|Uni|Att))/;
  const seen = [];
  for (let index = 0; index < count; index++) {
    if (index === count * 0.9) {
      loser.loseContext();
      seen.push({ name: "loseContext", threw: null, error: gl.getError() });
    }
    const name = pick(names);
    const length = Math.max(0, gl[name].length + pick([0, 0, 0, 0, 0, 1, 2, 3, -1]));
    const objectAt = takesObject.test(name) ? 0 : name.startsWith("bind") ? gl[name].length - 1 : -1;
    const args = Array.from({ length }, (_, at) =>
      pick(at === objectAt && random(8) ? objects : pick(pools)),
    );
    const call = { name, threw: null };
    try {
      call.result = String(gl[name](...args));
    } catch (error) {
      Object.assign(call, { threw: error.name, message: error.message });
    }
    seen.push({ ...call, error: gl.getError(), conversions });
  }
  return seen;
};
