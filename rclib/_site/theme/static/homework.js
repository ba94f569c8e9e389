// The homework page (open an assignment, hand it in, load it again) and the progress page.
import { download } from "./download.js";
import { connectExercise } from "./exercise.js";
import * as python from "./python.js";
import { typeset, words } from "./render.js";
import * as store from "./store.js";

const lang = document.documentElement.lang;
const MOST_BYTES = 256_000;

async function fetched(name) {
  const response = await fetch(new URL(`homework/${name}`, import.meta.url));
  if (!response.ok) throw new Error(`could not fetch ${name}`);
  return response.json();
}

const entries = (assignment, student) => assignment.tasks.map(({ id }) => [id, store.read([assignment.id, student, id])]);

/** "3 / 12": the parts that have an answer. */
function answered(assignment, student) {
  const texts = entries(assignment, student).flatMap(([, { answers = {} }]) => Object.values(answers));
  return `${texts.filter((text) => text.trim()).length} / ${assignment.tasks.reduce((sum, task) => sum + task.parts, 0)}`;
}

export async function connectHomework(desk) {
  const form = desk.querySelector("form");
  const { assignment: chooser, student: idBox, name: nameBox, file: picker } = Object.fromEntries(
    [...form.querySelectorAll("[name]")].map((control) => [control.name, control]),
  );
  const [list, handIn] = ["[data-problems]", "[data-hand-in]"].map((selector) => desk.querySelector(selector));
  const say = python.statusLine(form.querySelector(".rc-status"), () => desk.ariaBusy === "true");
  let opened;
  let assignments = [];
  let turn = 0;

  /** Run one job, showing that it is under way and what went wrong. */
  async function busy(job) {
    desk.ariaBusy = true;
    say();
    try {
      await job();
    } catch (error) {
      console.error(error);
      say(words.notLoaded);
    }
    desk.ariaBusy = false;
  }

  function count() {
    handIn.querySelector("[data-count]").textContent = words.answered.replace("#", answered(opened.assignment, opened.student));
  }

  async function open() {
    const mine = ++turn;
    const assignment = assignments.find(({ id }) => id === chooser.value);
    const { student } = await python.ask(() => ({ kind: "student", typed: idBox.value }));
    if (!student) return say(words.needId), idBox.focus();
    const [problems, sections] = await Promise.all([fetched(assignment.file), fetched(`sections.json`)]);
    const context = { assignment: assignment.id, student, feedback: assignment.feedback };
    const replies = await Promise.all(assignment.tasks.map(({ id }) =>
      python.ask(() => ({ kind: "exercise", want: "block", id, problem: problems[id], ...context }))));
    if (mine !== turn) return;
    opened = { assignment, student };
    list.innerHTML = replies.map(({ html }) => html).join("");
    typeset(list);
    list.querySelectorAll("[data-exercise]").forEach((block, index) => {
      const { id, points } = assignment.tasks[index];
      block.querySelector(".rc-number").textContent = `${id} [${points}]`;
      connectExercise(block, { ...context, attempts: assignment.attempts, sections, changed: count });
    });
    const due = assignment.due && new Date(assignment.due).toLocaleString(lang, { dateStyle: "long", timeStyle: "short" });
    desk.querySelector("[data-terms]").textContent = [assignment.title[lang], student, due && words.due.replace("#", due)].filter(Boolean).join(" · ");
    handIn.hidden = false;
    handIn.querySelector("[role=status]").textContent = "";
    count();
    const kept = store.update(store.WHO, (who) => Object.assign(who, { student, name: nameBox.value, assignment: assignment.id }));
    say(kept ? "" : words.notStored);
  }

  async function load(file) {
    const bytes = [...new Uint8Array(await file.slice(0, MOST_BYTES + 1).arrayBuffer())];
    const found = await python.ask(() => ({ kind: "submission", bytes }));
    if (found.error) return say(`${file.name}: ${found.error}`);
    if (!assignments.some(({ id }) => id === found.assignment)) return say(`${file.name}: ${words.otherAssignment}`);
    const { student } = await python.ask(() => ({ kind: "student", typed: found.student }));
    const problems = Object.entries(found.problems).map(([id, problem]) => [[found.assignment, student, id], problem]);
    const clash = problems.some(([key, { typed }]) =>
      Object.entries(store.read(key).answers ?? {}).some(([part, text]) => text.trim() && typed[part] && typed[part] !== text));
    if (clash && !confirm(words.replaceAnswers)) return;
    for (const [key, { typed, edition }] of problems) {
      store.update(key, (entry) => Object.assign(entry, { edition, answers: { ...entry.answers, ...typed } }));
    }
    [chooser.value, idBox.value, nameBox.value] = [found.assignment, found.student, found.name];
    await open();
  }

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    busy(open);
  });
  nameBox.addEventListener("input", () => store.update(store.WHO, (who) => (who.name = nameBox.value)));
  picker.addEventListener("change", async () => {
    if (picker.files.length) await busy(() => load(picker.files[0]));
    picker.value = "";
  });
  handIn.querySelector("button").addEventListener("click", () => {
    const { assignment, student } = opened;
    const blocks = [...list.querySelectorAll("[data-exercise]")];
    const problems = entries(assignment, student).map(([id, { answers = {}, edition }], index) => {
      const filled = Object.entries(answers).filter(([, text]) => text.trim());
      return [id, { edition: filled.length ? edition : blocks[index].dataset.edition, answers: Object.fromEntries(filled) }];
    });
    const submission = {
      format: "rclib-submission", version: 1, assignment: assignment.id, student, name: nameBox.value.trim(),
      saved: new Date().toISOString(), problems: Object.fromEntries(problems),
    };
    download(`${assignment.id}-${student}.json`, JSON.stringify(submission, null, 1));
    handIn.querySelector("[role=status]").textContent = words.handedIn;
  });
  store.watch(null, () => opened && count());

  await busy(async () => {
    assignments = await fetched("index.json");
    chooser.append(...assignments.map(({ id, title }) => new Option(title[lang], id)));
    const who = store.read(store.WHO);
    const wanted = [new URLSearchParams(location.search).get("assignment"), who.assignment];
    chooser.value = wanted.find((id) => assignments.some((assignment) => assignment.id === id)) ?? chooser.value;
    idBox.value ||= who.student ?? "";
    nameBox.value ||= who.name ?? "";
    if (who.student) await open();
  });
  python.start();
}

export async function connectProgress(table) {
  const assignments = await fetched("index.json").catch(() => []);
  function show() {
    const { student } = store.read(store.WHO);
    for (const row of table.querySelectorAll("[data-chapter]")) {
      const ids = row.dataset.exercises.split(" ");
      const solved = (row.querySelector("progress").value = ids.filter((id) => store.read(store.PRACTICE(id)).solved).length);
      row.querySelector("span").textContent = `${solved} / ${ids.length}`;
      const own = assignments.filter(({ tasks }) => tasks.some(({ id }) => ids.includes(id)));
      row.cells[2].replaceChildren(...own.map((assignment) => Object.assign(document.createElement("a"), {
        href: `homework.html?assignment=${encodeURIComponent(assignment.id)}`,
        textContent: `${assignment.id}: ${answered(assignment, student ?? "")} `,
      })));
    }
  }
  show();
  store.watch(null, show);
}
