// Runs before the first paint, so that a dark page never flashes white.
(() => {
  let chosen = null;
  try {
    chosen = localStorage.getItem("rclib.theme");
  } catch {
    // Storage is blocked: follow the system.
  }
  const dark = chosen ? chosen === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  document.documentElement.dataset.theme = dark ? "dark" : "light";
})();

// Python starts at once on a page that needs it, if an earlier visit has put it in the cache. On a first visit it
// waits until the page can be read: see book.js.
try {
  const worker = new URL("worker.js", document.currentScript.src).href;
  if ("live" in document.documentElement.dataset && localStorage.getItem("rclib.runtime") === worker) {
    window.earlyPython = new Worker(worker, { type: "module" });
    earlyPython.onmessage = earlyPython.onerror = (event) => (earlyPython.said = event);
  }
} catch {
  // Storage is blocked, so every visit is taken for a first one.
}
