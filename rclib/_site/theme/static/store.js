// A student's answers, kept in this browser. Each problem has an entry of its own, so two tabs do not overwrite
// each other. The format is in docs/formats.md.
const PREFIX = "rclib.answers.1.";
const unsaved = new Map();

/** `key` is [assignment, student, problem]. Practice has an empty assignment and student. */
const nameOf = (key) => PREFIX + JSON.stringify(key);

export function read(key) {
  try {
    const found = JSON.parse(unsaved.get(nameOf(key)) ?? localStorage.getItem(nameOf(key)));
    return found && typeof found === "object" ? found : {};
  } catch {
    return {};
  }
}

/** Change an entry. Returns false if the browser would not keep it, in which case it lasts as long as the page. */
export function update(key, change) {
  const entry = { answers: {}, checked: {}, attempts: {}, ...read(key) };
  change(entry);
  try {
    localStorage.setItem(nameOf(key), JSON.stringify(entry));
    unsaved.delete(nameOf(key));
    return true;
  } catch {
    unsaved.set(nameOf(key), JSON.stringify(entry));
    return false;
  }
}

/** Call `react` when another tab changes an entry: this one, or any if `key` is null. */
export function watch(key, react) {
  addEventListener("storage", (event) => (!key || event.key === nameOf(key)) && react());
}

export const WHO = ["", "", ""];
export const PRACTICE = (problem) => ["", "", problem];
