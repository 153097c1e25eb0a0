import { mkdir } from "node:fs/promises";
import { test as base, expect } from "@playwright/test";
import { App } from "./app.mjs";
import { startFirefox } from "./firefox.mjs";
import { startSite } from "./site.mjs";
import { startWebKit } from "./webkit.mjs";

export { KEYS, button, id } from "./app.mjs";
export { expect };

const STARTERS = { firefox: startFirefox, webkit: startWebKit };
const LAPTOP = { width: 1366, height: 700 };

/** WebKit's list of downloads takes its room from the page, and stays, so each test does this anew. */
async function fitToLaptop(browser) {
  const toolbars = await browser.send("ExecuteScript", { script: "return outerHeight - innerHeight", args: [] });
  await browser.send("SetWindowRect", { ...LAPTOP, height: LAPTOP.height + toolbars });
}

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  engine: [async ({}, use, { project, workerIndex }) => {
    const folder = `${project.outputDir}/${project.name}-${workerIndex}`;
    const downloads = `${folder}/downloads`;
    await mkdir(downloads, { recursive: true });
    const browser = await STARTERS[project.name](folder, downloads);
    await use({ browser, downloads });
    await browser.stop();
  }, { scope: "worker" }],

  /** Any console error or panic fails the test. Each has a port of its own, and so finds nothing stored. */
  app: async ({ engine }, use) => {
    await fitToLaptop(engine.browser);
    const site = await startSite();
    const app = new App(engine.browser, site, engine.downloads);
    await use(app);
    await app.collectErrors();
    site.stop();
    expect(app.errors).toEqual([]);
  },
});
