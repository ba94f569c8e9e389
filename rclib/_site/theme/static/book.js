// The page's entry point: its frame, its maths and its live blocks.
import { connectCalculation } from "./calculation.js";
import { connectExercise } from "./exercise.js";
import * as python from "./python.js";
import { drawCharts, linkMentions, painted, typeset } from "./render.js";
import { connectTerms } from "./terms.js";

const root = document.documentElement;

function stylesheet(name) {
  const link = Object.assign(document.createElement("link"), { rel: "stylesheet", href: new URL(name, import.meta.url) });
  document.head.append(link);
  return new Promise((resolve) => (link.onload = link.onerror = resolve));
}

function connectTheme(button) {
  const show = () => button.setAttribute("aria-pressed", root.dataset.theme === "dark");
  show();
  button.addEventListener("click", () => {
    root.dataset.theme = root.dataset.theme === "dark" ? "light" : "dark";
    try {
      localStorage.setItem("rclib.theme", root.dataset.theme);
    } catch {
      // Storage is blocked: the choice lasts for this page only.
    }
    show();
    drawCharts(document);
  });
}

function connectMenu(button, contents) {
  const open = (on) => {
    button.setAttribute("aria-expanded", on);
    contents.classList.toggle("open", on);
  };
  button.addEventListener("click", () => {
    open(!contents.classList.contains("open"));
    contents.querySelector("[aria-current], a")?.focus();
  });
  contents.addEventListener("click", () => open(false));
  contents.addEventListener("keydown", (event) => {
    if (event.key !== "Escape") return;
    open(false);
    button.focus();
  });
}

/** The id of the section or block being read. Both editions use the same ids. */
function place() {
  const line = Math.min(innerHeight / 3, 160);
  const marks = [...document.querySelectorAll("main section[id], main [data-block]")];
  const box = (mark) => mark.getBoundingClientRect();
  const target = document.getElementById(location.hash.slice(1));
  if (target && box(target).top >= 0 && box(target).top < innerHeight) return target.id;
  return scrollY ? marks.findLast((mark) => box(mark).top <= line && box(mark).bottom > line)?.id : undefined;
}

/** A link to this page in another form, which keeps the place and the inputs. */
function connectVersion(link, extra) {
  const page = link.href.replace(/[?#].*/, "");
  const aim = () => {
    const id = place();
    const search = [location.search.slice(1), extra].filter(Boolean).join("&");
    link.href = page + (search && `?${search}`) + (id ? `#${id}` : "");
  };
  for (const type of ["pointerdown", "focus", "click"]) link.addEventListener(type, aim);
}

/** Setting a whole chapter's maths would hold up a Python that is about to be ready, so the rest waits for it. */
async function typesetFirstScreen() {
  python.start();
  const parts = [...document.querySelectorAll("main section:not(.rc-block) > :not(section)")];
  const below = parts.findIndex((part) => part.getBoundingClientRect().top > 2 * innerHeight);
  parts.slice(0, below < 0 ? undefined : below).forEach(typeset);
  const moved = new Promise((resolve) => ["scroll", "beforeprint"].forEach((type) => addEventListener(type, resolve, { once: true })));
  await Promise.race([python.quiet(1500).then(painted), moved]);
}

// What only some pages need, by the panel that needs it.
const PANELS = {
  "[data-homework]": async (panel) => (await import("./homework.js")).connectHomework(panel),
  "[data-progress]": async (panel) => (await import("./homework.js")).connectProgress(panel),
  "[data-search]": async (panel) => (await import("./search.js")).connectSearch(panel),
  "[data-offline]": async (panel) => (await import("./offline.js")).connectOffline(panel),
};
const presenting = new URLSearchParams(location.search).has("present");
const early = Boolean(window.earlyPython);
const calculations = document.querySelectorAll("[data-example], [data-calculator]");
const exercises = document.querySelectorAll("[data-exercise]");

connectTheme(document.getElementById("theme"));
connectMenu(document.getElementById("menu"), document.getElementById("contents"));
connectVersion(document.getElementById("language"));
connectVersion(document.getElementById("present"), "present");
document.querySelector("[data-action=print]")?.addEventListener("click", () => print());
connectTerms();
calculations.forEach(connectCalculation);
exercises.forEach((block) => connectExercise(block));
linkMentions(document.body);

if (presenting) {
  const [{ present }] = await Promise.all([import("./present.js"), stylesheet("present.css")]);
  present();
} else {
  if (early && !scrollY && !location.hash) await typesetFirstScreen();
  typeset(document.body);
  for (const [selector, connect] of Object.entries(PANELS)) document.querySelectorAll(selector).forEach(connect);
}

// Typesetting moved everything, so find the anchor again. Then fetch what reading does not wait for.
await document.fonts.ready;
if (!presenting && performance.getEntriesByType("navigation")[0]?.type === "navigate") {
  document.querySelector(":target")?.scrollIntoView();
}
if (calculations.length || exercises.length) python.start();
drawCharts(document);
if (navigator.serviceWorker?.controller) (await import("./offline.js")).refresh();
