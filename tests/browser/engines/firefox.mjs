// Firefox, through Marionette: its own WebDriver server, whose messages are a length, a colon and JSON.

import { once } from "node:events";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { connect } from "node:net";
import { expect } from "@playwright/test";
import { start } from "./process.mjs";

const preferences = (downloads) => ({
  "marionette.port": 0,
  "browser.download.folderList": 2,
  "browser.download.dir": downloads,
  "browser.download.alwaysOpenPanel": false,
  "ui.prefersReducedMotion": 1,
  // The tests need no other host, and Firefox would call many.
  "network.dns.disabled": true,
  "network.proxy.type": 0,
});

export async function startFirefox(folder, downloads) {
  const profile = `${folder}/profile`;
  await mkdir(profile, { recursive: true });
  const lines = Object.entries(preferences(downloads)).map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`);
  await writeFile(`${profile}/user.js`, lines.join(""));

  const options = ["--headless", "--marionette", "--no-remote", "--profile", profile];
  const firefox = start(process.env.FIREFOX ?? "firefox-esr", options);
  const port = () => readFile(`${profile}/MarionetteActivePort`, "utf8").then(Number, () => 0);
  await expect.poll(port, { timeout: 60_000 }).toBeGreaterThan(0);
  const call = await marionette(await port());
  await call("WebDriver:NewSession", {});
  return {
    async send(command, parameters = {}) {
      const result = await call(`WebDriver:${command}`, parameters);
      return result && "value" in result ? result.value : result;
    },
    stop: firefox.stop,
  };
}

async function marionette(port) {
  const socket = connect(port, "127.0.0.1");
  await once(socket, "data");
  const waiting = new Map();
  let unread = Buffer.alloc(0);
  socket.on("data", (data) => {
    unread = Buffer.concat([unread, data]);
    for (let colon = unread.indexOf(":"); colon >= 0; colon = unread.indexOf(":")) {
      const end = colon + 1 + Number(unread.subarray(0, colon));
      if (unread.length < end) return;
      const [, id, error, result] = JSON.parse(unread.subarray(colon + 1, end));
      unread = unread.subarray(end);
      if (error) waiting.get(id).reject(new Error(`${error.error}: ${error.message}`));
      else waiting.get(id).resolve(result);
    }
  });
  // Stopping Firefox resets the connection.
  socket.on("error", (error) => waiting.forEach(({ reject }) => reject(error)));
  return (command, parameters) => new Promise((resolve, reject) => {
    const message = JSON.stringify([0, waiting.size, command, parameters]);
    waiting.set(waiting.size, { resolve, reject });
    socket.write(`${Buffer.byteLength(message)}:${message}`);
  });
}
