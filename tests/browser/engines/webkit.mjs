// WebKitGTK's MiniBrowser on a virtual screen, through WebDriver over HTTP.

import { once } from "node:events";
import { mkdir, writeFile } from "node:fs/promises";
import { createServer } from "node:net";
import { expect } from "@playwright/test";
import { start } from "./process.mjs";

/** The paths of the commands that we use, by the names that Marionette gives them. */
const PATHS = {
  Back: "back",
  ExecuteScript: "execute/sync",
  Navigate: "url",
  PerformActions: "actions",
  Refresh: "refresh",
  SetWindowRect: "window/rect",
  SwitchToFrame: "frame",
};

export async function startWebKit(folder, downloads) {
  let display;
  const screen = start("Xvfb", ["-displayfd", "1", "-screen", "0", "1600x1100x24", "-nolisten", "tcp"], {}, (line) => {
    if (/^\d+$/.test(line)) display = `:${line}`;
  });
  await expect.poll(() => display).toBeDefined();

  await mkdir(`${folder}/config/gtk-3.0`, { recursive: true });
  await writeFile(`${folder}/config/gtk-3.0/settings.ini`, "[Settings]\ngtk-enable-animations=false\n");
  await writeFile(`${folder}/config/user-dirs.dirs`, `XDG_DOWNLOAD_DIR="${downloads}"\n`);
  const environment = {
    DISPLAY: display,
    GDK_BACKEND: "x11",
    XDG_CONFIG_HOME: `${folder}/config`,
    LIBGL_ALWAYS_SOFTWARE: "1",
    WEBKIT_DISABLE_DMABUF_RENDERER: "1",
  };
  const port = await freePort();
  const driver = start(process.env.WEBKIT_DRIVER ?? "WebKitWebDriver", [`--port=${port}`], environment);

  const request = async (method, path, parameters) => {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, { method, body: JSON.stringify(parameters) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  };
  await expect(() => request("GET", "status")).toPass({ timeout: 60_000 });
  const { sessionId } = await request("POST", "session", { capabilities: {} });
  const post = (command, parameters = {}) => request("POST", `session/${sessionId}/${PATHS[command]}`, parameters);

  /** The driver waits for the next repaint, which a still page never has. An invisible outline causes some. */
  const screenshot = async () => {
    const flicker = "let width = 0; return setInterval(() => (document.body.style.outline = `${width ^= 1}px solid transparent`), 50)";
    const timer = await post("ExecuteScript", { script: flicker, args: [] });
    const picture = await request("GET", `session/${sessionId}/screenshot`);
    await post("ExecuteScript", { script: `clearInterval(${timer})`, args: [] });
    return picture;
  };
  return {
    send: (command, parameters) => (command === "TakeScreenshot" ? screenshot() : post(command, parameters)),
    async stop() {
      try {
        await request("DELETE", `session/${sessionId}`);
      } finally {
        await driver.stop();
        await screen.stop();
      }
    },
  };
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}
