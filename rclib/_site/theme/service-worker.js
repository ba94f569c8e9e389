// Serves the copy of the book that offline.js has stored. It holds no list and no version of its own: a release is
// used only once its cache is whole, which the entry "current" says.
const SCOPE = self.registration.scope;

async function stored(address) {
  const pointer = await caches.match(`${SCOPE}current`, { cacheName: `rclib ${SCOPE}` });
  if (!pointer) return undefined;
  // A page that was open during an update still finds its assets, whose names never repeat, in the release before.
  const names = await pointer.json();
  for (const cacheName of address.startsWith(`${SCOPE}assets/`) ? names : names.slice(0, 1)) {
    const found = await caches.match(address, { cacheName });
    if (found) return found;
  }
}

self.addEventListener("install", () => self.skipWaiting());
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));
self.addEventListener("fetch", (event) => {
  const { method, url, cache } = event.request;
  if (method !== "GET" || cache === "no-store" || !url.startsWith(SCOPE)) return;
  const address = url.replace(/[?#].*/, "").replace(/\/$/, "/index.html");
  event.respondWith(stored(address).then((found) => found ?? fetch(event.request)));
});
