// The search page. It finds every section that holds all the typed words, as runs of letters: see search.py.
import { words } from "./render.js";

const MOST_SHOWN = 40;
const BEFORE = 70;
const AFTER = 130;

/** One spelling for what keyboards give in several ways. */
const folded = (text) => text.toLowerCase().replaceAll("\u0e4d\u0e32", "\u0e33").replaceAll("เเ", "แ").replace(/[\u200b\u00ad]/g, "").replace(/[-‐–]/g, " ");
/** An English word also finds its plural and its other endings. */
const stem = (word) => word.replace(/(?<=[a-z]{4})(ing|ed|es|e|s)$/, "");
const count = (text, word) => text.split(word).length - 1;

export async function loadIndex(address) {
  const response = await fetch(address);
  const rows = (await response.json()).map(([href, page, title, text, terms]) => (
    { href, page, title, text, terms: terms.map(folded), inTitle: folded(title), inText: folded(text) }));

  /** The section that teaches a term comes first, then titles, then the sections that say it most. */
  return function find(typed) {
    const phrase = folded(typed).trim().replace(/\s+/g, " ");
    const wanted = phrase ? phrase.split(" ").map(stem) : [];
    const score = ({ terms, inTitle, inText }) =>
      100 * terms.includes(phrase) + 20 * inTitle.includes(phrase) + 25 * terms.some((term) => term.includes(phrase))
      + 3 * Math.min(count(inText, phrase), 4) + wanted.reduce((sum, word) => sum + 4 * inTitle.includes(word) + Math.log1p(count(inText, word)), 0);
    const holds = ({ terms, inTitle, inText }) => wanted.every((word) => [inTitle, inText, ...terms].some((text) => text.includes(word)));
    const found = wanted.length ? rows.filter(holds) : [];
    return found.map((row) => ({ ...row, score: score(row), marks: [phrase, ...wanted] })).sort((a, b) => b.score - a.score);
  };
}

function entry({ href, page, title, text, inText, marks }) {
  const link = Object.assign(document.createElement("a"), { href, textContent: title === page ? title : `${page} › ${title}` });
  const excerpt = document.createElement("p");
  const word = marks.find((mark) => inText.includes(mark)) ?? "";
  const start = inText.indexOf(word);
  const end = start + word.length;
  // An excerpt must not begin with a vowel or tone mark that has lost its consonant.
  const before = text.slice(Math.max(start - BEFORE, 0), start).replace(/^\p{M}+/u, "");
  const mark = word && Object.assign(document.createElement("mark"), { textContent: text.slice(start, end) });
  excerpt.append(start > BEFORE ? "…" : "", before, mark, text.slice(end, end + AFTER), end + AFTER < text.length ? "…" : "");
  const item = document.createElement("li");
  item.append(link, excerpt);
  return item;
}

export async function connectSearch(panel) {
  const [box, status, list] = ["input", "[role=status]", "ol"].map((selector) => panel.querySelector(selector));
  let index;

  async function run() {
    panel.ariaBusy = true;
    try {
      const find = await (index ??= loadIndex(panel.dataset.search));
      const text = box.value.trim();
      const found = find(text);
      history.replaceState(null, "", text ? `?${new URLSearchParams({ q: text })}` : location.pathname);
      list.replaceChildren(...found.slice(0, MOST_SHOWN).map(entry));
      status.textContent = text ? words.found.replace("#", found.length) : "";
    } catch {
      index = undefined;
      status.textContent = words.noSearch;
    }
    panel.ariaBusy = false;
  }

  box.value ||= new URLSearchParams(location.search).get("q") ?? "";
  box.addEventListener("input", run);
  box.form.addEventListener("submit", (event) => (event.preventDefault(), run()));
  box.focus();
  await run();
}
