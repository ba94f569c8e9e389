// Starts Pyodide, loads the whole library, and saves its memory: node snapshot.mjs PYODIDE_FOLDER LIBRARY_ZIP OUTPUT
import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";

const [folder, library, output] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(`${folder}/pyodide.js`));
const { default: createPyodideModule } = await import(pathToFileURL(`${folder}/pyodide.asm.js`));
const pyodide = await loadPyodide({ indexURL: `${folder}/`, createPyodideModule, _makeSnapshot: true });
pyodide.unpackArchive(new Uint8Array(readFileSync(library)), "zip");
pyodide.runPython("from rclib._views.bridge import preload; preload()");
writeFileSync(output, gzipSync(pyodide.makeMemorySnapshot()));
