// Runs rclib in Pyodide. No engineering happens in JavaScript: requests and replies pass through as JSON.
import { toggleDifference } from "./memory.js";

const runtime = new URL("../@VENDOR@/pyodide/", import.meta.url).href;
const EMPTY_ZIP = "data:application/zip;base64,UEsFBgAAAAAAAAAAAAAAAAAAAAAAAA==";
const PAGE = 65_536; // bytes, by which WebAssembly's memory grows
const fail = () => postMessage({ failed: true });

// Pyodide waits for ever if a download fails, and insists on a MIME type that not every host sends. So the worker
// watches the downloads, and compiles the interpreter itself while the snapshot is being unpacked.
const download = self.fetch;
async function fetched(address) {
  const response = await download(address).catch(() => null);
  if (!response?.ok) throw (fail(), new Error(`could not fetch ${address}`));
  return response;
}
self.fetch = async (address) => (String(address).endsWith(".wasm") ? new Response() : fetched(address));
const compiled = fetched(`${runtime}pyodide.asm.wasm`).then(async (response) =>
  response.headers.get("Content-Type") === "application/wasm" // then the browser keeps the compiled code for next time
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer()));
let snapshot = download(new URL("python.bin", import.meta.url)).then(async (response) =>
  new Uint8Array(await new Response(response.body.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer()));
for (const started of [compiled, snapshot]) started.catch(() => {});

WebAssembly.instantiateStreaming = async (_response, imports) => {
  try {
    const [module, saved] = [await compiled, await snapshot];
    const instance = await WebAssembly.instantiate(module, imports);
    const { memory } = instance.exports;
    if (saved) {
      toggleDifference(saved, new Uint32Array(memory.buffer));
      memory.grow(Math.ceil((saved.length - memory.buffer.byteLength) / PAGE));
    }
    return { module, instance };
  } catch (error) {
    throw (fail(), error);
  }
};

/** Start from the memory that the build saved. Failing that, start Python afresh and import the library. */
async function boot() {
  const [{ loadPyodide }, { default: createPyodideModule }] = await Promise.all([
    import(`${runtime}pyodide.js`),
    import(`${runtime}pyodide.asm.js`),
  ]);
  const options = { indexURL: runtime, createPyodideModule };
  try {
    return await loadPyodide({ ...options, stdLibURL: EMPTY_ZIP, _loadSnapshot: snapshot });
  } catch {
    snapshot = null;
    const [pyodide, library] = await Promise.all([
      loadPyodide(options),
      fetched(new URL("rclib.zip", import.meta.url)).then((response) => response.arrayBuffer()),
    ]);
    pyodide.unpackArchive(library, "zip");
    return pyodide;
  }
}

try {
  const pyodide = await boot();
  const { handle } = pyodide.pyimport("rclib._views.bridge");
  snapshot = null;
  self.onmessage = ({ data: { id, request } }) => {
    try {
      postMessage({ id, reply: handle(request) });
    } catch (error) {
      postMessage({ id, error: String(error) });
    }
  };
  postMessage({ ready: true });
} catch (error) {
  console.error(error);
  fail();
}
