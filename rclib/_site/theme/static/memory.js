// A snapshot is stored as its difference from the memory that Pyodide starts with, which saves a megabyte.

/** Turns a snapshot into that difference, or back again. Its second word says where its memory begins. */
export function toggleDifference(snapshot, initial) {
  const words = new Uint32Array(snapshot.buffer, snapshot.byteOffset, snapshot.byteLength / 4);
  const start = words[1] / 4;
  for (let index = 0; index < initial.length; index++) words[start + index] ^= initial[index];
}
