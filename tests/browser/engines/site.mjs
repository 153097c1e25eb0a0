// Serves dist/ and a course page. WebDriver cannot read the console, so each page records its own errors.

import { once } from "node:events";
import { createServer } from "node:http";
import { siteFile } from "../../../scripts/lib/site-file.mjs";

const BASE = "/course/huffman/";

/** Runs in every page and frame. The top page keeps the errors of all. */
function recordErrors() {
  const record = (error) => top.postMessage({ error: String(error) }, "*");
  window.recordedErrors = [];
  addEventListener("message", ({ data }) => data.error && window.recordedErrors.push(data.error));
  addEventListener("error", (event) => record(event.message ?? `${event.target.outerHTML} did not load`), true);
  addEventListener("unhandledrejection", (event) => record(event.reason));
  addEventListener("securitypolicyviolation", (event) => record(`${event.effectiveDirective} blocked ${event.blockedURI}`));
  console.error = (...parts) => record(parts.join(" "));
}

/** The recorder goes before the page's policy, which would forbid it. */
const withRecorder = (html) => String(html).replace(/<meta charset[^>]*>/, (tag) => `${tag}<script>(${recordErrors})()</script>`);

export async function startSite() {
  const server = createServer(async (request, response) => {
    const body = new URL(request.url, "http://site").searchParams.get("body");
    const file = body ? { type: "text/html", content: `<!doctype html><meta charset="utf-8">${body}` } : await siteFile(request.url, BASE);
    if (!file) return response.writeHead(404).end();
    response.writeHead(200, { "Content-Type": file.type }).end(file.type.startsWith("text/html") ? withRecorder(file.content) : file.content);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const origin = `http://127.0.0.1:${server.address().port}`;
  return {
    address: (parameters = {}, file = "") => `${origin}${BASE}${file}#${new URLSearchParams(parameters)}`,
    coursePage: (body) => `${origin}/course/?${new URLSearchParams({ body })}`,
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
}
