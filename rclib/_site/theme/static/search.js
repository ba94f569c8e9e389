// The search page. Pagefind does the searching; results link to the sections in which the words stand.
import { words } from "./render.js";

const MOST_PAGES = 20;
const MOST_SECTIONS = 3;

function entry({ url, title, excerpt }, page) {
  const item = document.createElement("li");
  const heading = title === page ? title : `${page} › ${title}`;
  item.append(Object.assign(document.createElement("a"), { href: url, textContent: heading }));
  item.append(Object.assign(document.createElement("p"), { innerHTML: excerpt }));
  return item;
}

export async function connectSearch(panel) {
  const [box, status, list] = ["input", "[role=status]", "ol"].map((selector) => panel.querySelector(selector));
  const engine = import(new URL(`${panel.dataset.search}pagefind.js`, location.href)).then(async (pagefind) => {
    await pagefind.options({ baseUrl: new URL(".", location.href).pathname });
    return pagefind;
  });
  let turn = 0;

  async function run() {
    const mine = ++turn;
    const text = box.value.trim();
    history.replaceState(null, "", text ? `?${new URLSearchParams({ q: text })}` : location.pathname);
    panel.ariaBusy = true;
    try {
      const { results } = text ? await (await engine).search(text) : { results: [] };
      const pages = await Promise.all(results.slice(0, MOST_PAGES).map((result) => result.data()));
      if (mine !== turn) return;
      const weight = ({ weighted_locations: places = [] }) => places.reduce((sum, place) => sum + place.balanced_score, 0);
      list.replaceChildren(...pages.flatMap((page) =>
        page.sub_results.sort((a, b) => weight(b) - weight(a)).slice(0, MOST_SECTIONS).map((section) => entry(section, page.meta.title))));
      status.textContent = text ? words.found.replace("#", results.length) : "";
    } catch {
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
