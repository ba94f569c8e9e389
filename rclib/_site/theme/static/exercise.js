// An exercise: the library draws the numbers, marks the answers and writes the solution.
import * as python from "./python.js";
import { fill, words } from "./render.js";

export function connectExercise(block) {
  const form = block.querySelector("form");
  const problem = JSON.parse(block.querySelector("script").textContent);
  const sections = JSON.parse(block.dataset.sections ?? "{}");
  const solution = block.querySelector("[data-solution]");
  const slot = (name) => block.querySelector(`[data-slot=${name}]`);
  let pending = 0;
  const say = python.statusLine(form.querySelector(".rc-status"), () => pending > 0);
  block.dataset.student = "";

  const answers = () => Object.fromEntries([...new FormData(form)].filter(([, text]) => text.trim()));

  /** A reply about numbers that have since been replaced is dropped. */
  async function ask(student, show) {
    const before = block.dataset.student;
    block.ariaBusy = ++pending > 0;
    say();
    try {
      const id = block.dataset.exercise;
      const reply = await python.ask(() => ({ kind: "exercise", id, problem, student, answers: answers() }));
      if (block.dataset.student === before) show(reply);
    } catch (error) {
      console.error(error);
      say(words.broken);
    }
    block.ariaBusy = --pending > 0;
  }

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    if (!Object.keys(answers()).length) return say(words.unanswered);
    ask(block.dataset.student, ({ feedback }) => {
      for (const part of form.querySelectorAll("[data-part]")) {
        fill(part.querySelector(".rc-feedback"), feedback[part.dataset.part] ?? "");
      }
      for (const link of form.querySelectorAll("[data-section]")) link.href = sections[link.dataset.section];
    });
  });

  form.addEventListener("input", ({ target }) => target.closest("[data-part]").querySelector(".rc-feedback").replaceChildren());

  form.querySelector("[data-action=fresh]").addEventListener("click", () => {
    const student = `practice-${crypto.getRandomValues(new Uint32Array(1))[0]}`;
    ask(student, ({ slots }) => {
      block.dataset.student = student;
      fill(slot("question"), slots.question);
      solution.open = false;
      slot("solution").replaceChildren();
    });
  });

  const solve = () => solution.open && ask(block.dataset.student, ({ slots }) => fill(slot("solution"), slots.solution));
  solution.addEventListener("toggle", solve);
  solve();
}
