// Works a page's blocks from inside it, which is several times as quick as doing so by keyboard and mouse.
() => {
  const until = async (ready) => {
    for (const end = Date.now() + 60_000; !ready(); await new Promise((resolve) => setTimeout(resolve, 10))) {
      if (Date.now() > end) throw new Error(`timed out: ${ready}`);
    }
  };
  const all = (root, selector) => [...root.querySelectorAll(selector)];
  const find = (kind, id) => document.querySelector(`[data-${kind}="${id}"]`);
  const results = (block) => all(block, "[data-result]").map(({ dataset }) => [dataset.result, dataset.value]);

  function type(block, name, text) {
    const radio = all(block, `[type=radio][name="${name}"]`).find(({ value }) => value === text);
    if (radio) return radio.click();
    const control = block.querySelector(`[name="${name}"]`);
    control.value = text;
    control.dispatchEvent(new Event("input", { bubbles: true }));
  }

  window.drive = {
    blocks: () => all(document, "[data-example], [data-calculator], [data-exercise]").map(({ dataset }) => [dataset.block, dataset[dataset.block]]),

    async calculation(kind, id, name, text) {
      const block = find(kind, id);
      const before = results(block);
      type(block, name, text);
      await until(() => block.ariaBusy === "false");
      return [before, results(block)];
    },

    async freshNumbers(id) {
      const block = find("exercise", id);
      block.querySelector("[data-action=fresh]").click();
      await until(() => block.dataset.student?.includes("practice"));
      return block.dataset.student;
    },

    async exercise(id, answers) {
      const block = find("exercise", id);
      for (const [name, text] of Object.entries(answers)) type(block, name, text);
      block.querySelector("[type=submit]").click();
      await until(() => block.querySelector(".rc-feedback [data-verdict]"));
      block.querySelector("[data-solution] summary").click();
      await until(() => block.querySelector(".rc-key li"));
      return [all(block, ".rc-feedback [data-verdict]").map(({ dataset }) => dataset.verdict), all(block, ".rc-key li").length];
    },
  };
}
