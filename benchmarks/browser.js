// What the benchmarks time inside a page. All times are in milliseconds.
(() => {
  const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  // The frame is asked for inside the event, so that it is timed ahead of the charts that the page draws next.
  const shown = (target) => new Promise((resolve) => target.addEventListener("rc-updated", () => resolve(painted()), { once: true }));
  const type = (control, value) => ((control.value = value), control.dispatchEvent(new Event("input", { bubbles: true })));
  const visible = (block, selector) => [...block.querySelectorAll(selector)].filter((control) => control.checkVisibility());

  window.bench = {
    firstResult: shown(window).then(() => performance.now()),

    stockStart(runtime) {
      const code = `const { loadPyodide } = await import("${runtime}pyodide.js");
        const { default: createPyodideModule } = await import("${runtime}pyodide.asm.js");
        await loadPyodide({ indexURL: "${runtime}", createPyodideModule });
        postMessage(0);`;
      const start = performance.now();
      const worker = new Worker(URL.createObjectURL(new Blob([code], { type: "text/javascript" })), { type: "module" });
      return new Promise((resolve) => (worker.onmessage = () => resolve(performance.now() - start)));
    },

    /** Twelve changes to each calculator, in view: its sliders in turn, or else its numbers, by up to 10 %.
        Each gives the time to the painted result, and to the last of its steps and charts. */
    async changes() {
      const times = {};
      for (const block of document.querySelectorAll("[data-calculator]")) {
        block.scrollIntoView();
        await pause(400);
        const sliders = visible(block, "[type=range]");
        const controls = sliders.length ? sliders : visible(block, "[type=text]").filter((box) => Number(box.value));
        const found = (times[block.dataset.calculator] = []);
        for (let n = 0; n < 12; n++) {
          const control = controls[n % controls.length];
          const [start, done, share] = [performance.now(), shown(block), Math.sin(n + 1) / 10];
          const value = Number(control.defaultValue);
          type(control, sliders.length ? value + share * (control.max - control.min) : (value * (1 + share)).toPrecision(2));
          await done;
          if (!block.hasAttribute("data-stale")) found.push([performance.now() - start]);
          while (block.ariaBusy === "true") await pause(2);
          await painted();
          found.at(-1)?.push(performance.now() - start);
        }
        if (!found.length) delete times[block.dataset.calculator];
      }
      return times;
    },

    /** Drags the page's first slider for a second, and counts the results that arrive afterwards. */
    async drag() {
      const slider = visible(document, "[type=range]")[0];
      if (!slider) return [];
      const block = slider.closest(".rc-block");
      for (let n = 0; n < 60; n++) await pause(16).then(() => type(slider, Number(slider.defaultValue) + (n % 8) * slider.step));
      let late = 0;
      block.addEventListener("rc-updated", () => late++);
      while (block.ariaBusy === "true") await pause(20);
      return [late];
    },

    async shiftWhilePythonStarts(live) {
      const state = () => document.documentElement.dataset.python;
      await document.fonts.ready;
      while (live && !state()) await pause(5);
      await painted();
      let shift = 0;
      new PerformanceObserver((list) => list.getEntries().forEach((entry) => (shift += entry.value))).observe({ type: "layout-shift" });
      do await pause(300);
      while (live && state() !== "ready");
      return shift;
    },
  };
})();
