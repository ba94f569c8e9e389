// Shows a term's definition on hover or focus. On a touch screen the first tap shows it and the second follows the link.
export function connectTerms() {
  const tip = Object.assign(document.createElement("div"), { id: "definition", role: "tooltip", hidden: true });
  document.body.append(tip);
  let shown = null;
  let tapped = null;

  function show(term) {
    shown?.removeAttribute("aria-describedby");
    shown = term;
    tip.hidden = !term;
    if (!term) return;
    term.setAttribute("aria-describedby", tip.id);
    tip.textContent = term.dataset.definition;
    const { left, bottom } = term.getClientRects()[0];
    tip.style.left = `${Math.max(8, Math.min(left, document.documentElement.clientWidth - tip.offsetWidth - 8))}px`;
    tip.style.top = `${bottom + scrollY + 4}px`;
  }

  const termOf = ({ target }) => target.closest?.(".rc-term") ?? null;
  document.addEventListener("pointerover", (event) => event.pointerType === "mouse" && event.target !== tip && show(termOf(event)));
  document.addEventListener("focusin", (event) => show(termOf(event)));
  document.addEventListener("keydown", ({ key }) => key === "Escape" && show(null));
  let touch = false;
  document.addEventListener("pointerdown", ({ pointerType }) => (touch = pointerType !== "mouse"));
  document.addEventListener("click", (event) => {
    const term = termOf(event);
    if (term && touch && event.detail && tapped !== term) event.preventDefault();
    show((tapped = term));
  });
}
