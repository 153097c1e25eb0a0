// Puts functions that look alike next to each other in the WebAssembly module.
// gzip looks back only 32 KB, so this makes the download smaller and changes nothing else.

import { execFileSync } from "node:child_process";
import { appendFileSync, readFileSync } from "node:fs";

const [CUSTOM_SECTION, CODE_SECTION, FUNCTION_NAMES] = [0, 10, 1];
/** Two functions look alike as far as they share runs of this many bytes. */
const RUN_LENGTH = 5;
/** A run that more functions hold is always within gzip's reach. */
const MOST_HOLDERS = 60;
/** How many bytes on a function's pull has faded to about a third. */
const REACH = 12_000;

/** @param {Buffer} module */
function functionBodies(module) {
  let position = 8;
  const number = () => {
    let value = 0;
    for (let scale = 1, byte = 128; byte >= 128; scale *= 128) value += ((byte = module[position++]) % 128) * scale;
    return value;
  };
  const sized = () => {
    const length = number();
    return module.subarray(position, (position += length));
  };
  while (module[position++] !== CODE_SECTION) {
    if (position > module.length) throw new Error("The module has no code");
    sized();
  }
  number();
  return Array.from({ length: number() }, sized);
}

/** Each function's place: next comes the one that shares most with those just before it. @param {Buffer[]} bodies */
function places(bodies) {
  /** @type {Map<number, number[]>} */
  const holders = new Map();
  const runs = bodies.map((body, index) => {
    const own = new Set(Array.from({ length: body.length - RUN_LENGTH }, (_, start) => body.readUIntLE(start, RUN_LENGTH)));
    for (const run of own) holders.set(run, [...(holders.get(run) ?? []), index]);
    return own;
  });
  const pulls = new Map(bodies.map((_, index) => [index, 0]));
  const placeOf = bodies.map(() => 0);
  for (let place = 0; pulls.size > 0; place++) {
    const [next] = [...pulls].reduce((best, other) => (other[1] > best[1] ? other : best));
    pulls.delete(next);
    placeOf[next] = place;
    for (const [index, pull] of pulls) pulls.set(index, pull * Math.exp(-bodies[next].length / REACH));
    for (const run of runs[next]) {
      const sharers = holders.get(run) ?? [];
      for (const index of sharers.length <= MOST_HOLDERS ? sharers : []) {
        const pull = pulls.get(index);
        if (pull !== undefined) pulls.set(index, pull + 1 / sharers.length / (runs[index].size + 20));
      }
    }
  }
  return placeOf;
}

/** @param {number} value @returns {number[]} */
const leb128 = (value) => (value < 128 ? [value] : [128 + (value % 128), ...leb128(value >> 7)]);
const withLength = (/** @type {Iterable<number>} */ bytes) => [...leb128([...bytes].length), ...bytes];

/** Names each function after its place, and has wasm-opt sort them by name. @param {string} path */
export function orderFunctions(path) {
  const module = readFileSync(path);
  const imported = WebAssembly.Module.imports(new WebAssembly.Module(module)).filter(({ kind }) => kind === "function").length;
  const placeOf = places(functionBodies(module));
  const names = placeOf.flatMap((place, index) => [...leb128(imported + index), ...withLength(Buffer.from(`f${String(place).padStart(5, "0")}`))]);
  const section = [...withLength(Buffer.from("name")), FUNCTION_NAMES, ...withLength([...leb128(placeOf.length), ...names])];
  appendFileSync(path, Buffer.from([CUSTOM_SECTION, ...withLength(section)]));
  execFileSync("wasm-opt", [path, "--output", path, "--shrink-level=2", "--reorder-functions-by-name"], { stdio: "inherit" });
}
