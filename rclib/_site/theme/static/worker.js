// Runs rclib in Pyodide. No engineering happens in JavaScript: requests and replies pass through as JSON.
const runtime = new URL("../@VENDOR@/pyodide/", import.meta.url).href;
const fail = () => postMessage({ failed: true });

// Pyodide waits for ever if a download fails, and insists on a MIME type that not every host sends.
const download = self.fetch;
self.fetch = async (...request) => {
  const response = await download(...request).catch(() => null);
  if (!response?.ok) throw (fail(), new Error(`could not fetch ${request[0]}`));
  return response;
};
WebAssembly.instantiateStreaming = async (response, imports) => {
  try {
    return await WebAssembly.instantiate(await (await response).arrayBuffer(), imports);
  } catch (error) {
    throw (fail(), error);
  }
};

const EMPTY_ZIP = "data:application/zip;base64,UEsFBgAAAAAAAAAAAAAAAAAAAAAAAA==";

async function snapshot() {
  const response = await download(new URL("python.bin", import.meta.url));
  return new Response(response.body.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

/** Start from the memory that the build saved. Failing that, start Python afresh and import the library. */
async function boot() {
  const memory = snapshot();
  memory.catch(() => {});
  const [{ loadPyodide }, { default: createPyodideModule }] = await Promise.all([
    import(`${runtime}pyodide.js`),
    import(`${runtime}pyodide.asm.js`),
  ]);
  const options = { indexURL: runtime, createPyodideModule };
  try {
    return await loadPyodide({ ...options, stdLibURL: EMPTY_ZIP, _loadSnapshot: memory });
  } catch {
    const [pyodide, library] = await Promise.all([
      loadPyodide(options),
      fetch(new URL("rclib.zip", import.meta.url)).then((response) => response.arrayBuffer()),
    ]);
    pyodide.unpackArchive(library, "zip");
    return pyodide;
  }
}

try {
  const pyodide = await boot();
  const { handle } = pyodide.pyimport("rclib._views.bridge");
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
