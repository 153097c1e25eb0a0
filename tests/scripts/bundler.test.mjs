// Fetching Trunk and wasm-bindgen, from a local server that stands in for their release pages.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { test } from "node:test";
import { PROJECT, machine } from "./machine.mjs";

const [, BINDGEN] = readFileSync(join(PROJECT, "Cargo.lock"), "utf8").match(/name = "wasm-bindgen"\nversion = "(.*)"/);
const [, TRUNK] = readFileSync(join(PROJECT, "scripts/lib/bundler.sh"), "utf8").match(/trunk_version=(.*)/);

const computerOf = (context, system, processor) =>
  machine(context, { real: ["curl"], programs: { cargo: "", uname: `[ "$1" = -s ] && echo ${system} || echo ${processor}` } });

/** Both tools' archives for one platform, by their paths, laid out as their makers publish them. */
function archives(computer, platform, trunkCode = `echo trunk ${TRUNK}`) {
  const pack = (top, program, code) => {
    computer.addProgram(`packing/${program}`, code);
    return execFileSync("tar", ["-czf", "-", "-C", computer.path("packing"), top]);
  };
  const folder = `wasm-bindgen-${BINDGEN}-${platform}`;
  return {
    [`/trunk-rs/trunk/releases/download/v${TRUNK}/trunk-${platform}.tar.gz`]: pack("trunk", "trunk", trunkCode),
    [`/wasm-bindgen/wasm-bindgen/releases/download/${BINDGEN}/${folder}.tar.gz`]: pack(folder, `${folder}/wasm-bindgen`, `echo "wasm-bindgen ${BINDGEN} (1a2b3c)"`),
  };
}

async function mirror(context, answer) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    answer(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  context.after(() => server.close());
  return { requests, variables: { RELEASES_MIRROR: `http://127.0.0.1:${server.address().port}` } };
}

const serving = (files) => (request, response) => response.writeHead(files[request.url] ? 200 : 404).end(files[request.url]);
const compiled = (computer) => [...computer.calls().matchAll(/cargo install .*--debug (\S+)/g)].map(([, name]) => name);

for (const [system, processor, platform] of [
  ["Linux", "x86_64", "x86_64-unknown-linux-musl"],
  ["Linux", "aarch64", "aarch64-unknown-linux-gnu"],
  ["Darwin", "arm64", "aarch64-apple-darwin"],
]) {
  test(`${system} on ${processor} fetches both tools once, and compiles neither`, async (context) => {
    const computer = computerOf(context, system, processor);
    const { requests, variables } = await mirror(context, serving(archives(computer, platform)));
    const { output } = await computer.runWithTools("need_bundler; trunk --version; wasm-bindgen --version", variables);
    assert.ok(output.startsWith(`trunk ${TRUNK}\nwasm-bindgen ${BINDGEN}`), output);
    requests.length = 0;
    await computer.runWithTools("need_bundler", variables);
    assert.deepEqual(requests, []);
    assert.deepEqual(compiled(computer), []);
  });
}

test("a binary that does not run here, or is another version, is compiled instead", async (context) => {
  for (const code of ["exit 127", `echo trunk ${TRUNK}0`]) {
    const computer = computerOf(context, "Linux", "x86_64");
    const { variables } = await mirror(context, serving(archives(computer, "x86_64-unknown-linux-musl", code)));
    await computer.runWithTools("need_bundler", variables);
    assert.deepEqual(compiled(computer), ["trunk"]);
  }
});

test("a sign-in page in place of an archive leads to compiling", async (context) => {
  const computer = computerOf(context, "Linux", "x86_64");
  const { variables } = await mirror(context, (_, response) => response.end("<h1>Welcome to the school's network</h1>"));
  await computer.runWithTools("need_bundler", variables);
  assert.deepEqual(compiled(computer), ["wasm-bindgen-cli", "trunk"]);
});

test("a server that does not answer is asked once for each tool", async (context) => {
  const computer = computerOf(context, "Linux", "x86_64");
  const { requests, variables } = await mirror(context, (request) => request.socket.destroy());
  await computer.runWithTools("need_bundler", variables);
  assert.equal(requests.length, 2);
  assert.deepEqual(compiled(computer), ["wasm-bindgen-cli", "trunk"]);
});
