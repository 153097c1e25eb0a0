// Serves dist/ on localhost. Usage: node serve.mjs PORT [SUB-PATH]

import { createServer } from "node:http";
import { siteFile } from "./site-file.mjs";

const [port, base = "/"] = process.argv.slice(2);

const server = createServer(async (request, response) => {
  const file = await siteFile(request.url ?? "", base);
  if (file) response.writeHead(200, { "Content-Type": file.type }).end(file.content);
  else response.writeHead(404).end("Not found");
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
