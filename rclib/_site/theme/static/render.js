// Turns the library's HTML into what the reader sees: typeset maths and drawn charts.
import { patch } from "./patch.js";

export const words = JSON.parse(document.getElementById("words").textContent);

/** Resolves after the next frame. A tab in the background has none, so it does not wait long for one. */
export const painted = () => new Promise((resolve) => (requestAnimationFrame(() => setTimeout(resolve)), setTimeout(resolve, 100)));

const MOST_REMEMBERED = 4000;
const remembered = new Map();

/** Formulas that cannot be seen wait until their fold or their slide is opened, which keeps an update quick. */
const OUT_OF_SIGHT = "details:not([open]) > :not(summary), .rc-off, [data-slide][hidden]";

/** What must stay on the line of the formula before it: a stop, or the value in “d = 27 cm”. */
const TIED = /^(?: [=≤≥<>] [−\d][\d.,]*(?: (?:[ck]?m|kg|ksc|t|%|ซม|ม\.|กก|ตัน)(?![a-zก-๎])\S*)?|[,.;:?)]+)/;

export function typeset(root) {
  if (!window.katex) return;
  if (remembered.size > MOST_REMEMBERED) remembered.clear();
  for (const span of root.querySelectorAll(".math:not(.set)")) {
    if (span.closest(OUT_OF_SIGHT)) continue;
    const tex = span.textContent.slice(2, -2);
    if (!remembered.has(tex)) {
      const made = document.createElement("span");
      katex.render(tex, made, { throwOnError: false });
      made.firstChild.classList.toggle("rc-breaks", made.querySelectorAll(".katex-base").length > 1);
      remembered.set(tex, made.firstChild);
    }
    span.replaceChildren(remembered.get(tex).cloneNode(true));
    span.classList.add("set");
    const tied = span.nextSibling?.data?.match(TIED)?.[0];
    if (tied) span.append(tied), span.nextSibling.deleteData(0, tied.length);
  }
}

document.addEventListener("toggle", ({ target }) => typeset(target), true);

const MENTION = /(?:chapter|บทที่|note|เอกสารเสริม) (\d+|[A-D])\b(?!\.\d)|(?:example|ตัวอย่างที่) (\d+|[A-D])\.(\d+)/;

/** The build links mentions in the text. Those in a block's hints and notes are linked here, as they come and go. */
export function linkMentions(root) {
  for (const line of root.querySelectorAll(".rc-hint, .rc-note, .rc-conclusion > span, .rc-reason, .rc-decision > div, .rc-help > p, figcaption")) {
    for (let text of [...line.childNodes].filter((node) => node.nodeType === Node.TEXT_NODE)) {
      for (let match; (match = text.data.match(MENTION)); ) {
        const chapter = document.querySelector(`#contents [data-chapter="${match[1] ?? match[2]}"]`);
        const words = text.splitText(match.index);
        text = words.splitText(match[0].length);
        if (!chapter) continue;
        const link = document.createElement("a");
        link.href = match[1] ? chapter.href : new URL(`examples.html#example-${match[2].toLowerCase()}-${match[3]}`, chapter.href);
        words.replaceWith(link);
        link.append(words);
      }
    }
  }
}

/** Give each mention of a section its address. */
export function linkSections(root, sections) {
  for (const link of root.querySelectorAll("[data-section]")) {
    if (link.dataset.section in sections) link.href = sections[link.dataset.section];
    else link.remove();
  }
}

let plotly;
const drawn = new WeakMap();

function loadPlotly() {
  plotly ??= new Promise((resolve, reject) => {
    const script = document.createElement("script");
    script.src = new URL("../@VENDOR@/plotly/plotly-basic.min.js", import.meta.url);
    script.onload = resolve;
    script.onerror = () => {
      plotly = undefined;
      reject();
    };
    document.head.append(script);
  });
  return plotly;
}

export async function drawCharts(root) {
  const charts = root.querySelectorAll("[data-chart]");
  if (!charts.length) return;
  try {
    if (!window.Plotly) await loadPlotly();
  } catch {
    for (const chart of charts) chart.textContent = words.noChart;
    return;
  }
  for (const chart of charts) {
    if (!chart.isConnected || chart.closest(OUT_OF_SIGHT)) continue;
    if (!chart.data) chart.replaceChildren();
    const { color, fontFamily } = getComputedStyle(chart);
    const state = [chart.dataset.chart, color, chart.closest("[data-slide]") && chart.clientWidth].join();
    if (drawn.get(chart) === state) continue;
    drawn.set(chart, state);
    const { data, layout } = JSON.parse(chart.dataset.chart);
    layout.font = { color, family: fontFamily, size: 13 };
    Object.assign(layout, chart.closest("[data-slide]") && { width: chart.clientWidth, height: chart.clientHeight });
    Plotly.react(chart, data, layout, { displayModeBar: false, responsive: true });
  }
}

// On paper a chart is scaled to the page, as there is no time to draw it again.
const chartImages = () => document.querySelectorAll(".rc-chart .main-svg");
addEventListener("beforeprint", () => chartImages().forEach((svg) => svg.setAttribute("viewBox", `0 0 ${svg.getAttribute("width")} ${svg.getAttribute("height")}`)));
addEventListener("afterprint", () => chartImages().forEach((svg) => svg.removeAttribute("viewBox")));

export const parsed = (html) => Object.assign(document.createElement("template"), { innerHTML: html }).content;

/**
 * Give an element new content from the library, and return that content as it was parsed. Given the content `before`,
 * only what differs is changed. Charts are kept and redrawn in place, which is quicker.
 */
export function fill(element, html, { charts = true, before } = {}) {
  const [fresh, old] = [parsed(html), [...element.querySelectorAll("[data-chart]")]];
  if (!before || !patch(element, before, fresh)) element.replaceChildren(fresh.cloneNode(true));
  const spare = old.filter((chart) => !element.contains(chart));
  for (const chart of element.querySelectorAll("[data-chart]")) {
    const reused = !old.includes(chart) && spare.shift();
    if (!reused) continue;
    for (const name of ["data-chart", "aria-label", "style"]) reused.setAttribute(name, chart.getAttribute(name));
    chart.replaceWith(reused);
  }
  for (const unused of spare) window.Plotly?.purge(unused);
  typeset(element);
  linkMentions(element);
  if (charts) drawCharts(element);
  return fresh;
}
