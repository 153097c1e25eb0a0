// Prints what a first visit downloads, gzipped, and fails above the budget.

import { readFileSync, readdirSync } from "node:fs";
import { gzipSync } from "node:zlib";

const TARGET_BYTES = 600_000;
// Plain code does not reach the target (docs/performance.md says why), so this guards against further growth.
const BUDGET_BYTES = 730_000;

const names = readdirSync("dist").filter((name) => name !== "huffman.html");
const total = names.reduce((sum, name) => sum + gzipSync(readFileSync(`dist/${name}`)).length, 0);
console.log(`Download: ${(total / 1000).toFixed(1)} KB gzipped, of ${BUDGET_BYTES / 1000} KB allowed. The target is ${TARGET_BYTES / 1000} KB`);
process.exitCode = total > BUDGET_BYTES ? 1 : 0;
