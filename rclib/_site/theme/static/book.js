// The page's entry point: its frame, its maths and its live blocks.
import { connectCalculation } from "./calculation.js";
import { connectExercise } from "./exercise.js";
import { drawCharts, typeset } from "./render.js";
import * as python from "./python.js";

const root = document.documentElement;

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

function connectLanguage(link) {
  const page = link.href;
  const aim = () => {
    const id = place();
    link.href = page + location.search + (id ? `#${id}` : "");
  };
  for (const type of ["pointerdown", "focus", "click"]) link.addEventListener(type, aim);
}

connectTheme(document.getElementById("theme"));
connectMenu(document.getElementById("menu"), document.getElementById("contents"));
connectLanguage(document.getElementById("language"));
typeset(document.body);

const calculations = document.querySelectorAll("[data-example], [data-calculator]");
const exercises = document.querySelectorAll("[data-exercise]");
calculations.forEach(connectCalculation);
exercises.forEach((block) => connectExercise(block));
for (const [selector, name] of [["[data-homework]", "connectHomework"], ["[data-progress]", "connectProgress"]]) {
  const panel = document.querySelector(selector);
  if (panel) import("./homework.js").then((module) => module[name](panel));
}

// Typesetting moved everything, so find the anchor again. Then fetch what reading does not wait for.
document.fonts.ready.then(() => {
  if (performance.getEntriesByType("navigation")[0]?.type === "navigate") {
    document.querySelector(":target")?.scrollIntoView();
  }
  drawCharts(document);
  if (calculations.length || exercises.length) python.start();
});
