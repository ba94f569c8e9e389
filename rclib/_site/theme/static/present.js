// Projection: moves through the slides, and offers the overview, the blank screen and the QR code.
import * as address from "./address.js";
import { words } from "./render.js";
import { slidesOf } from "./slides.js";

const root = document.documentElement;
const make = (tag, properties, ...children) => {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
};

export function present() {
  const main = document.querySelector("main");
  const wanted = decodeURIComponent(location.hash.slice(1).replaceAll("%", "%25"));
  const slides = slidesOf(main);
  const counter = make("span", { className: "rc-counter" });
  const dialog = make("dialog", { className: "rc-dialog" });
  let at = 0;
  let step = 0;

  /** The address of the page being shown, with its inputs, for reading. */
  function forReading() {
    address.flush();
    const url = new URL(location.href);
    url.searchParams.delete("present");
    url.hash = slides[at].anchor;
    return url.href;
  }

  function show(index, wantedStep = 0) {
    slides[at].element.hidden = true;
    at = Math.max(0, Math.min(index, slides.length - 1));
    step = Math.max(0, Math.min(wantedStep, slides[at].steps() - 1));
    slides[at].element.hidden = false;
    slides[at].show(step);
    counter.textContent = `${at + 1} / ${slides.length}${slides[at].steps() > 1 ? ` · ${step + 1} / ${slides[at].steps()}` : ""}`;
    address.place(`slide-${at + 1}${step ? `-${step + 1}` : ""}`);
  }

  function open(label, ...content) {
    dialog.ariaLabel = label;
    dialog.replaceChildren(...content);
    dialog.showModal();
  }

  const actions = {
    previous: () => (step ? show(at, step - 1) : at && show(at - 1, Infinity)),
    next: () => (step + 1 < slides[at].steps() ? show(at, step + 1) : at + 1 < slides.length && show(at + 1)),
    overview() {
      const buttons = slides.map((slide, index) => make("button", { onclick: () => show(index), ariaCurrent: index === at }, `${index + 1}. ${slide.title.slice(0, 90)}`));
      open(words.overview, make("div", { className: "rc-overview" }, ...buttons));
      buttons[at].focus();
    },
    blank: () => root.classList.toggle("rc-blank"),
    async share() {
      const { renderSVG } = await import("../@VENDOR@/uqr/index.js");
      const href = forReading();
      const local = ["127.0.0.1", "localhost"].includes(location.hostname);
      const code = make("div", { className: "rc-qr", role: "img", ariaLabel: words.share, innerHTML: renderSVG(href, { border: 3 }) });
      open(words.share, code, make("a", { href }, href), make("p", {}, local ? words.onlyHere : ""));
    },
    fullScreen: () => (document.fullscreenElement ? document.exitFullscreen() : root.requestFullscreen?.()),
    leave: () => location.assign(forReading()),
  };
  const SIGNS = { previous: "←", next: "→", overview: "O", blank: "B", share: "QR", fullScreen: "F", leave: "×" };
  const KEYS = {
    ArrowRight: "next", ArrowDown: "next", PageDown: "next", Space: "next", ArrowLeft: "previous", ArrowUp: "previous", PageUp: "previous",
    KeyO: "overview", KeyB: "blank", Period: "blank", KeyQ: "share", KeyF: "fullScreen",
  };
  const buttons = Object.entries(SIGNS).map(([name, sign]) => {
    const button = make("button", { title: words[name], ariaLabel: `${sign} ${words[name]}`, onclick: ({ detail }) => (detail && button.blur(), actions[name]()) }, sign);
    button.dataset.action = name;
    return button;
  });

  addEventListener("keydown", (event) => {
    const { target, key, code, shiftKey } = event;
    if (key === "Escape") return target.blur?.();
    // Letters go by their place on the keyboard, so that they work in the Thai layout too.
    const action = KEYS[key === " " ? "Space" : key] ?? KEYS[code];
    const clicker = key.startsWith("Page") && !target.matches?.("[type=text], select");
    const busy = target.matches?.("input, select") || (key === " " && target.matches?.("button, summary"));
    if (event.ctrlKey || event.metaKey || event.altKey || dialog.open || (busy && !clicker)) return;
    if (!action && key !== "Home" && key !== "End") return;
    event.preventDefault();
    if (root.classList.contains("rc-blank")) actions.blank();
    else if (!action) show(key === "Home" ? 0 : Infinity);
    else if (shiftKey && action in { next: 1, previous: 1 }) show(at + (action === "next" ? 1 : -1));
    else actions[action]();
  });
  addEventListener("click", ({ target }) => !target.closest("[data-action]") && root.classList.remove("rc-blank"));
  dialog.addEventListener("click", () => dialog.close());
  const refit = () => show(at, step);
  addEventListener("resize", refit);
  document.fonts.addEventListener("loadingdone", refit);
  main.addEventListener("rc-updated", refit);
  main.addEventListener("rc-completed", refit);
  main.addEventListener("toggle", refit, true);

  main.replaceChildren(...slides.map((slide) => slide.element), make("nav", { className: "rc-remote", ariaLabel: words.present }, counter, ...buttons), dialog);
  root.classList.add("rc-present");
  const [, slide, part] = wanted.match(/^slide-(\d+)(?:-(\d+))?$/) ?? [];
  show(slide ? slide - 1 : slides.findIndex(({ anchor }) => anchor === wanted), (part ?? 1) - 1);
}
