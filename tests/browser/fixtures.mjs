import { readFile } from "node:fs/promises";
import { test as base, expect } from "@playwright/test";

export { expect };

export const SENTENCE = "The quick brown fox jumps over the lazy dog, Sir";

/** The page, with the few moves that most tests make. Any console error or panic fails the test. */
export const test = base.extend({
  app: async ({ page }, use) => {
    const errors = [];
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    page.on("pageerror", (error) => errors.push(error.message));
    const button = (name) => page.getByRole("button", { name, exact: typeof name === "string" });
    await use({
      button,
      chapter: (name) => page.getByRole("region", { name: "Steps" }).getByRole("button", { name, exact: true }),
      id: (id) => page.getByTestId(id),
      nodes: page.locator("[data-testid=tree] [data-node]"),
      leaf: (symbol) => page.locator(`[data-testid=tree] [data-symbol="${symbol}"]`),
      async open(parameters = {}) {
        await page.goto("about:blank");
        await page.goto(`./#${new URLSearchParams(parameters)}`);
        await page.waitForSelector("main");
      },
      openFile: (name, buffer) => page.getByTestId("file").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(buffer) }),
      expectTotal: (bits) => expect(page.getByTestId("total-bits")).toHaveAttribute("data-value", String(bits)),
      data: (selector, name) => page.locator(selector).evaluateAll((all, name) => all.map((one) => one.dataset[name]), name),
      elementCount: () => page.locator("*").count(),
      /** Saves one item of the Export menu, which must be open. */
      async download(name) {
        const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("dialog").getByText(name, { exact: true }).click()]);
        return readFile(await download.path());
      },
    });
    expect(errors).toEqual([]);
  },
});
