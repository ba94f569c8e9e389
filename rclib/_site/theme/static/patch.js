// Changes only those parts of a result that differ, so that the browser keeps the layout of the rest.

function patchAttributes(live, before, after) {
  for (const { name } of before.attributes) if (!after.hasAttribute(name)) live.removeAttribute(name);
  for (const { name, value } of after.attributes) if (before.getAttribute(name) !== value) live.setAttribute(name, value);
}

/** Typesetting and linking move text about, so text and formulas are replaced together with what holds them. */
const isWording = (node) => node.nodeType !== Node.ELEMENT_NODE || node.classList.contains("math");

/**
 * Bring the content of `live`, which was made from `before`, to that of `after`. The two sources are compared, since
 * `live` has been typeset since. Returns false, having changed nothing, if the content must be replaced whole.
 */
export function patch(live, before, after) {
  const [shown, old, fresh] = [live, before, after].map((parent) => [...parent.childNodes]);
  if (old.length !== fresh.length) return false;
  const changed = [...old.keys()].filter((index) => !old[index].isEqualNode(fresh[index]));
  if (changed.some((index) => shown.length !== old.length || isWording(old[index]) || isWording(fresh[index]))) return false;
  for (const index of changed) {
    const parts = [shown[index], old[index], fresh[index]];
    if (old[index].nodeName === fresh[index].nodeName && patch(...parts)) patchAttributes(...parts);
    else shown[index].replaceWith(fresh[index].cloneNode(true));
  }
  return true;
}
