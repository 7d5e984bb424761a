// Lists the GL calls that pass through it, knowing nothing of glscope. Loaded after the shim, it
// sees the app's calls; loaded before, it sees all that reach the browser.
globalThis.countedCalls = [];
{
  const counted = new WeakSet();
  const count = (prototype) => {
    if (counted.has(prototype)) return;
    counted.add(prototype);
    for (const [name, { value: method }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      if (typeof method !== "function" || name === "constructor") continue;
      prototype[name] = function (...args) {
        globalThis.countedCalls.push({ name, receiver: this, first: args[0] });
        const result = method.apply(this, args);
        if (name === "getExtension" && result) count(Object.getPrototypeOf(result));
        return result;
      };
    }
  };
  count(WebGLRenderingContext.prototype);
  count(WebGL2RenderingContext.prototype);
}
