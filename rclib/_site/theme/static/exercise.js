// A problem, for practice or as homework: the library draws the numbers, marks the answers and writes the solution.
import * as python from "./python.js";
import { fill, linkSections, words } from "./render.js";
import * as store from "./store.js";

/** `homework` is {assignment, student, feedback, attempts, sections, changed}; without it this is practice. */
export function connectExercise(block, homework) {
  const id = block.dataset.exercise;
  const form = block.querySelector("form");
  const problem = JSON.parse(block.querySelector("script").textContent);
  const sections = homework?.sections ?? JSON.parse(block.dataset.sections ?? "{}");
  const key = homework ? [homework.assignment, homework.student, id] : store.PRACTICE(id);
  const slot = (name) => block.querySelector(`[data-slot=${name}]`);
  const parts = () => [...form.querySelectorAll("[data-part]")];
  const typed = () => Object.fromEntries([...new FormData(form)].filter(([, text]) => text.trim()));
  let pending = 0;
  const say = python.statusLine(form.querySelector(".rc-status"), () => pending > 0);
  block.dataset.student = homework?.student ?? "";

  function save(change) {
    if (!store.update(key, change)) say(words.notStored);
    homework?.changed();
  }

  /** A reply about numbers that have since been replaced is dropped. */
  async function ask(want, show, { student = block.dataset.student, answers } = {}) {
    const before = block.dataset.student;
    const { assignment = "", feedback = "" } = homework ?? {};
    block.ariaBusy = ++pending > 0;
    say();
    try {
      const reply = await python.ask(() => ({ kind: "exercise", want, id, problem, student, assignment, feedback, answers }));
      if (block.dataset.student === before) show(reply);
      block.dispatchEvent(new Event("rc-updated", { bubbles: true }));
    } catch (error) {
      console.error(error);
      say(words.broken);
    }
    block.ariaBusy = --pending > 0;
  }

  function showFeedback({ feedback }, answers) {
    for (const part of parts().filter(({ dataset }) => typed()[dataset.part] === answers[dataset.part])) {
      fill(part.querySelector(".rc-feedback"), feedback[part.dataset.part] ?? "");
    }
    linkSections(form, sections);
  }

  function showAttempts() {
    if (!homework?.attempts) return;
    for (const part of parts()) {
      const left = Math.max(homework.attempts - (store.read(key).attempts?.[part.dataset.part] ?? 0), 0);
      part.dataset.attempts = words.attemptsLeft.replace("#", left);
      for (const input of part.querySelectorAll("input")) {
        if (input.type === "radio") input.disabled = !left && !input.checked;
        else input.readOnly = !left;
      }
    }
  }

  /** Put back what is stored, with the verdicts on what had been checked. */
  function restore() {
    const { answers = {}, checked = {}, seed = "", edition } = store.read(key);
    if (!homework && seed !== block.dataset.student) return deal(seed);
    for (const input of form.querySelectorAll("[data-part] input")) {
      if (input.type === "radio") input.checked = input.value === answers[input.name];
      else if (input.value !== (answers[input.name] ?? "")) input.value = answers[input.name] ?? "";
    }
    showAttempts();
    for (const part of parts()) part.querySelector(".rc-feedback").replaceChildren();
    if (edition && edition.split(".")[0] !== block.dataset.edition.split(".")[0]) return say(words.problemChanged);
    if (Object.keys(checked).length) ask("marks", (reply) => showFeedback(reply, checked), { answers: checked });
  }

  function deal(seed, fresh = false) {
    ask("question", ({ html }) => {
      block.dataset.student = seed;
      fill(slot("question"), html);
      block.querySelector("[data-solution]").open = false;
      slot("solution").replaceChildren();
      if (fresh) save((entry) => Object.assign(entry, { seed, answers: {}, checked: {}, edition: block.dataset.edition }));
      else restore();
    }, { student: seed });
  }

  form.addEventListener("input", ({ target }) => {
    target.closest("[data-part]").querySelector(".rc-feedback").replaceChildren();
    save((entry) => {
      entry.answers[target.name] = target.value;
      entry.edition = block.dataset.edition;
    });
  });

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const answers = typed();
    if (!Object.keys(answers).length) return say(words.unanswered);
    ask("marks", (reply) => {
      showFeedback(reply, answers);
      save((entry) => {
        const verdict = (part) => reply.feedback[part]?.match(/data-verdict="(\w+)"/)[1];
        for (const [part, text] of Object.entries(answers)) {
          const counts = entry.checked[part] !== text && !["unreadable", "noted"].includes(verdict(part));
          if (counts) entry.attempts[part] = (entry.attempts[part] ?? 0) + 1;
        }
        entry.checked = answers;
        entry.edition = block.dataset.edition;
        entry.solved ||= parts().every(({ dataset }) => verdict(dataset.part) === "correct");
      });
      showAttempts();
    }, { answers });
  });

  if (!homework) {
    const solution = block.querySelector("[data-solution]");
    const solve = () => solution.open && ask("solution", ({ html }) => fill(slot("solution"), html));
    solution.addEventListener("toggle", solve);
    form.querySelector("[data-action=fresh]").addEventListener("click", () => {
      deal(`practice-${crypto.getRandomValues(new Uint32Array(1))[0]}`, true);
    });
    solve();
  }
  store.watch(key, () => block.isConnected && restore());
  restore();
}
