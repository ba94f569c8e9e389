// Keeps the whole site in the browser's cache, where service-worker.js finds it.
import { words } from "./render.js";

const SCOPE = new URL("../../", import.meta.url).href;
const INDEX = `rclib ${SCOPE}`;
const AT_ONCE = 6;

const megabytes = (bytes) => (bytes / 1e6).toFixed(0);
const cacheOf = (release) => `${INDEX} ${release.version}`;

async function fresh(path) {
  const response = await fetch(SCOPE + path, { cache: "no-store" });
  if (!response.ok) throw new Error(`could not fetch ${path}`);
  return response;
}

/** The caches of the stored release and the one before it. */
async function kept() {
  return (await (await caches.match(`${SCOPE}current`, { cacheName: INDEX }))?.json()) ?? [];
}

async function dropAllBut(names) {
  for (const name of await caches.keys()) if (name.startsWith(`${INDEX} `) && !names.includes(name)) await caches.delete(name);
}

/** Store a release, carrying on from any earlier try. Each file is checked, so a half-published site is not kept. */
async function store(release, progress = () => {}) {
  const cache = await caches.open(cacheOf(release));
  const [previous] = await kept();
  const queue = Object.entries(release.files);
  let done = 0;

  async function intact(response, digest) {
    if (!response) return null;
    const bytes = await response.arrayBuffer();
    const hash = [...new Uint8Array(await crypto.subtle.digest("SHA-256", bytes))].map((byte) => byte.toString(16).padStart(2, "0"));
    const headers = { "Content-Type": response.headers.get("Content-Type") ?? "" };
    return hash.join("").startsWith(digest) ? new Response(bytes, { headers }) : null;
  }

  async function work() {
    for (let next; (next = queue.pop()); progress((done += next[1].size))) {
      const [path, { digest }] = next;
      if (await cache.match(SCOPE + path)) continue;
      const old = previous && (await caches.match(SCOPE + path, { cacheName: previous }));
      const response = (await intact(old, digest)) ?? (await intact(await fresh(path), digest));
      if (!response) throw new Error(`${path} is not the file of this release`);
      await cache.put(SCOPE + path, response);
    }
  }

  await Promise.all(Array.from({ length: AT_ONCE }, work));
  if (previous === cacheOf(release)) return;
  const names = [cacheOf(release), previous].filter(Boolean);
  await (await caches.open(INDEX)).put(`${SCOPE}current`, Response.json(names));
  await dropAllBut(names);
}

/** On any page of a stored book: fetch a new release quietly. It takes over, whole, from the next page on. */
export async function refresh() {
  try {
    const [current] = await kept();
    const release = current && navigator.onLine && (await (await fresh("release.json")).json());
    if (release && cacheOf(release) !== current) await store(release);
  } catch {
    // The network went, or the site is being published. The stored release stands, and the next page tries again.
  }
}

export async function connectOffline(panel) {
  const [keep, remove, bar, status] = ["[data-action=keep]", "[data-action=remove]", "progress", "[role=status]"].map((s) => panel.querySelector(s));
  if (!navigator.serviceWorker || !window.caches) {
    keep.disabled = true;
    status.textContent = words.offlineUnsupported;
    return;
  }
  const latest = async () => (await fresh("release.json")).json();

  async function show() {
    const stored = (await kept()).length > 0;
    const size = stored ? 0 : (await latest().catch(() => ({}))).size;
    [keep.hidden, remove.hidden, bar.hidden] = [stored, !stored, true];
    panel.dataset.offline = stored ? "kept" : "none";
    status.textContent = stored ? words.offlineKept : size ? words.offlineSize.replace("#", megabytes(size)) : words.offlineFailed;
  }

  keep.addEventListener("click", async () => {
    keep.disabled = true;
    try {
      const release = await latest();
      Object.assign(bar, { hidden: false, max: release.size, value: 0 });
      await navigator.serviceWorker.register(`${SCOPE}service-worker.js`);
      await store(release, (done) => {
        bar.value = done;
        status.textContent = `${megabytes(done)} / ${megabytes(release.size)} MB`;
      });
      await navigator.serviceWorker.ready;
      navigator.storage?.persist?.();
      await show();
    } catch {
      status.textContent = words.offlineFailed;
    }
    keep.disabled = false;
  });
  remove.addEventListener("click", async () => {
    await caches.delete(INDEX);
    await dropAllBut([]);
    await (await navigator.serviceWorker.getRegistration(SCOPE))?.unregister();
    await show();
  });
  await show();
}
