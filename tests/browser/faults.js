// Everything visibly wrong with the page as it stands, as a list of descriptions.
() => {
  const faults = [];
  const all = (selector, root = document) => [...root.querySelectorAll(selector)];
  const where = (element) => element.closest("[id]").id;
  const root = document.documentElement;

  if (root.scrollWidth > root.clientWidth) faults.push(`scrolls sideways: ${root.scrollWidth}px`);
  for (const part of all("section > *, .cell_output > *")) {
    const { contain, overflowX } = getComputedStyle(part);
    if (contain !== "none" && overflowX === "visible" && part.scrollWidth > part.clientWidth + 12) {
      faults.push(`cut off at the side in ${where(part)}: ${part.textContent.slice(0, 60)}`);
    }
  }
  for (const math of all(".math")) {
    if (math.checkVisibility() && !math.querySelector(".katex")) faults.push(`maths not typeset in ${where(math)}: ${math.textContent}`);
  }

  for (const line of all(".rc-chain > span, .rc-line, .rc-equation > div")) {
    if (line.scrollWidth <= line.clientWidth + 4) continue;
    const widest = Math.max(...all(".katex-base", line).map((piece) => piece.offsetWidth));
    if (widest > 0 && widest < line.clientWidth - 40) faults.push(`a formula that could wrap scrolls in ${where(line)}`);
  }
  const ruler = document.createElement("canvas").getContext("2d");
  for (const menu of all("[data-field] select").filter((menu) => menu.checkVisibility())) {
    ruler.font = getComputedStyle(menu).font;
    const cut = [...menu.options].filter(({ text }) => ruler.measureText(text).width > menu.clientWidth - 24);
    faults.push(...cut.map(({ text }) => `option cut off in ${menu.id}: ${text}`));
  }

  const walker = document.createTreeWalker(document.querySelector("main"), NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const { data, parentElement } = walker.currentNode;
    if (!parentElement.closest(".math, code, pre, script, style") && /[$\\]|\*\*|\{\w+=?\}/.test(data)) {
      faults.push(`raw markup in ${where(parentElement)}: ${data.slice(0, 80)}`);
    }
  }

  const ids = all("[id]:not(.rc-chart *)").map((element) => element.id);
  faults.push(...ids.filter((id, index) => ids.indexOf(id) < index).map((id) => `repeated id ${id}`));
  for (const control of all("input, select, button")) {
    const named = control.labels.length || control.ariaLabel || control.hasAttribute("aria-labelledby");
    if (!named && !control.textContent.trim()) faults.push(`unnamed control in ${where(control)}`);
  }

  for (const svg of all(".rc-drawing svg")) {
    const frame = svg.getBoundingClientRect();
    // A text's box is taller than its ink.
    const labels = all("text", svg).map((text) => {
      const { left, right, top, bottom } = text.getBoundingClientRect();
      const [dx, dy] = text.hasAttribute("transform") ? [0.25 * (right - left), 0] : [0, 0.25 * (bottom - top)];
      return { text: text.textContent, left: left + dx, right: right - dx, top: top + dy, bottom: bottom - dy };
    });
    labels.forEach((a, index) => {
      if (a.left < frame.left || a.right > frame.right || a.top < frame.top || a.bottom > frame.bottom) {
        faults.push(`clipped label in ${where(svg)}: ${a.text}`);
      }
      for (const b of labels.slice(index + 1)) {
        if (a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom) {
          faults.push(`labels overlap in ${where(svg)}: ${a.text} and ${b.text}`);
        }
      }
    });
  }
  return faults;
}
