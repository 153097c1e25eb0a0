// Serves dist/ on localhost. Usage: node serve.mjs PORT [SUB-PATH]

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";

/** @type {Record<string, string>} */
const MEDIA_TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};
const [port, base = "/"] = process.argv.slice(2);

const server = createServer(async (request, response) => {
  const path = (request.url ?? "").split("?")[0];
  const name = path.slice(base.length) || "index.html";
  // dist/ is flat, so a plain file name is all that there is to ask for.
  const isOurs = path.startsWith(base) && /^[\w-]+\.\w+$/.test(name);
  const content = isOurs && (await readFile(new URL(`../../dist/${name}`, import.meta.url)).catch(() => false));
  if (content) {
    response.writeHead(200, { "Content-Type": MEDIA_TYPES[extname(name)] ?? "application/octet-stream" }).end(content);
  } else {
    response.writeHead(404).end("Not found");
  }
});

server.on("error", (/** @type {NodeJS.ErrnoException} */ error) => {
  if (error.code !== "EADDRINUSE") throw error;
  console.log(`Port ${port} is in use, so a free one is taken.`);
  server.listen(0, "127.0.0.1");
});
server.on("listening", () => {
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  console.log(`Open http://127.0.0.1:${address.port}${base} (Ctrl+C stops the server)`);
});
server.listen(Number(port), "127.0.0.1");
