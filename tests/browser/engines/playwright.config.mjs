// The short suite for Firefox and WebKit. Playwright only runs the tests: it cannot drive the builds that systems ship.

import { defineConfig } from "@playwright/test";

export default defineConfig({
  testMatch: "*.engines.mjs",
  outputDir: "../test-results/engines",
  forbidOnly: true,
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  projects: [{ name: "firefox" }, { name: "webkit" }],
});
