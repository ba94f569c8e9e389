// Starts Pyodide, loads the whole library, and saves its memory: node snapshot.mjs PYODIDE_FOLDER LIBRARY_ZIP OUTPUT
import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { toggleDifference } from "./theme/static/memory.js";

const [folder, library, output] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(`${folder}/pyodide.js`));
const { default: createPyodideModule } = await import(pathToFileURL(`${folder}/pyodide.asm.js`));

let initial;
const { instantiate } = WebAssembly;
WebAssembly.instantiate = async (...given) => {
  const made = await instantiate(...given);
  if (made.instance?.exports.memory) initial = new Uint32Array(made.instance.exports.memory.buffer.slice());
  return made;
};
// Docstrings, assertions and column numbers are of no use in a page.
const options = { indexURL: `${folder}/`, createPyodideModule, env: { PYTHONOPTIMIZE: "2", PYTHONNODEBUGRANGES: "1" } };
const pyodide = await loadPyodide({ ...options, _makeSnapshot: true });
pyodide.unpackArchive(new Uint8Array(readFileSync(library)), "zip");
pyodide.runPython("from rclib._views.bridge import preload; preload(); import gc; gc.collect(); gc.freeze()");

// Freed memory is full of what the compiler left, which compresses badly. Claim it, zero it and give it back:
// first the small blocks of Python's own allocator, and then the gaps of the heap.
pyodide.runPython(`
import sys
for size in range(512, 40, -8):
    del [bytes(size - sys.getsizeof(b"")) for _ in range(300_000 // size)][:]
`);
const heap = pyodide._module;
const end = heap._sbrk(0);
const claimed = [];
for (let size = 2 ** 20; size >= 16; size /= 2) {
  for (let start; (start = heap._malloc(size)); ) {
    if (start + size > end) { heap._free(start); break; }
    claimed.push(start);
    heap.HEAPU8.fill(0, start, start + size);
  }
}
claimed.forEach(heap._free);
const snapshot = pyodide.makeMemorySnapshot();
toggleDifference(snapshot, initial);
writeFileSync(output, gzipSync(snapshot));
