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

try {
  const [{ loadPyodide }, { default: createPyodideModule }] = await Promise.all([
    import(`${runtime}pyodide.js`),
    import(`${runtime}pyodide.asm.js`),
  ]);
  const [pyodide, library] = await Promise.all([
    loadPyodide({ indexURL: runtime, createPyodideModule }),
    fetch(new URL("rclib.zip", import.meta.url)).then((response) => response.arrayBuffer()),
  ]);
  pyodide.unpackArchive(library, "zip");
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
