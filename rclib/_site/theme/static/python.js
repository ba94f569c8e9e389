// The page's side of the Python worker. A request waits through start-up, and through a retry.
import { words } from "./render.js";

const WORKER = new URL("worker.js", import.meta.url).href;

let worker;
let state = "idle";
let lastId = 0;
const waiting = new Map();
const watchers = [];

export const ready = new Promise((resolve) => watchers.push(() => state === "ready" && setTimeout(resolve, 300)));

function become(next) {
  state = document.documentElement.dataset.python = next;
  for (const watcher of watchers) watcher();
}

function fail() {
  worker?.terminate();
  become("failed");
}

function receive({ data }) {
  if (data.failed) return fail();
  if (data.ready) {
    become("ready");
    try {
      localStorage.setItem("rclib.runtime", WORKER);
    } catch {
      // Only the early start is lost.
    }
    for (const [id, { request }] of waiting) worker.postMessage({ id, request: request() });
    return;
  }
  const { resolve, reject } = waiting.get(data.id);
  waiting.delete(data.id);
  if (data.error) reject(new Error(data.error));
  else resolve(JSON.parse(data.reply));
}

export function start() {
  if (state === "starting" || state === "ready") return;
  become("starting");
  try {
    worker = window.earlyPython ?? new Worker(WORKER, { type: "module" });
  } catch {
    return fail();
  }
  worker.onmessage = receive;
  worker.onerror = fail;
  window.earlyPython = undefined;
  if (worker.said) (worker.said.data ? receive : fail)(worker.said);
}

/** Resolves once Python has started and answered what was asked meanwhile, or after `ms` at the latest. */
export async function quiet(ms) {
  const until = performance.now() + ms;
  while ((state === "starting" || (state === "ready" && waiting.size)) && performance.now() < until) {
    await new Promise((resolve) => setTimeout(resolve, 30));
  }
}

/** Ask the library. `build` is called when Python can answer, so it sees the latest input. */
export function ask(build) {
  const request = () => JSON.stringify({ lang: document.documentElement.lang, ...build() });
  return new Promise((resolve, reject) => {
    waiting.set(++lastId, { request, resolve, reject });
    if (state === "ready") worker.postMessage({ id: lastId, request: request() });
    else if (state === "idle") start();
  });
}

/** Runs a block's status line. Returns `say(text)`; trouble with Python itself takes precedence. */
export function statusLine(line, isWaiting) {
  let text = "";
  const show = () => {
    line.classList.toggle("rc-trouble", state === "failed");
    line.textContent = state === "failed" ? words.failed : state !== "ready" && isWaiting() ? words.starting : text;
    if (state !== "failed") return;
    const retry = Object.assign(document.createElement("button"), { type: "button", textContent: words.retry });
    retry.dataset.action = "retry";
    retry.addEventListener("click", start);
    line.append(" ", retry);
  };
  watchers.push(show);
  return (message = "") => {
    text = message;
    show();
  };
}
