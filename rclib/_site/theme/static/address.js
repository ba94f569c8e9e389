// Inputs in the page's address: ?v=1&5.1.fc=240&rectangular-beam.b=35. See docs/formats.md.
const VERSION = "1";
// Browsers refuse a flood of history changes, as a dragged slider would make.
const PAUSE_MS = 250;

const query = new URLSearchParams(location.search);
let timer;
let anchor;

const keysOf = (id) => [...query.keys()].filter((name) => name.slice(0, name.lastIndexOf(".")) === id);

/** The inputs that the address gives one block, or null if they are in a format this release does not know. */
export function linkedInputs(id) {
  const names = keysOf(id);
  if (names.length && (query.get("v") ?? VERSION) !== VERSION) return null;
  return Object.fromEntries(names.map((name) => [name.slice(id.length + 1), query.get(name)]));
}

export function flush() {
  clearTimeout(timer);
  timer = undefined;
  const search = query.toString();
  history.replaceState(null, "", location.pathname + (search && `?${search}`) + (anchor ?? location.hash));
}

function schedule() {
  if (timer === undefined) flush();
  timer ??= setTimeout(flush, PAUSE_MS);
}

/** Keep the place in the slides. */
export function place(name) {
  anchor = `#${name}`;
  schedule();
}

export function remember(id, changed) {
  for (const name of keysOf(id)) query.delete(name);
  query.set("v", VERSION);
  for (const [key, text] of Object.entries(changed)) query.set(`${id}.${key}`, text);
  if (![...query.keys()].some((name) => name.includes("."))) query.delete("v");
  schedule();
}
