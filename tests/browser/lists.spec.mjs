// The code table, the bits and the heap's array spend little on what is out of sight. None of that may show.

import { english, zipfText } from "./samples.mjs";
import { SENTENCE, expect, test } from "./fixtures.mjs";

/** How many sketches can be seen in their scrollers. */
const sketchesInSight = (page) => page.locator(".sketch").evaluateAll((sketches) => sketches.filter((sketch) => {
  const [item, view] = [sketch, sketch.closest(".scroller")].map((element) => element.getBoundingClientRect());
  return item.left < view.right && item.top < view.bottom;
}).length);

/** How many long lists end before their panel does. */
const unfilledLists = (page) => page.locator(".long").evaluateAll((lists) => lists.filter((list) => {
  const [last, view] = [[...list.querySelectorAll("tr, li, .group")].at(-1), list].map((element) => element.getBoundingClientRect());
  return list.matches(".vertical") ? last.bottom < view.bottom : last.right < view.right;
}).length);

const SCREENS = [[360, 740, 16], [1366, 700, 16], [1366, 700, 12], [3440, 1440, 16]];

for (const [name, [text, chapter]] of Object.entries({
  "a sentence": [SENTENCE],
  "narrow symbols": ["ab".repeat(150)],
  "a long text": ["ab".repeat(500)],
  "many symbols": [zipfText(600, 300)],
  "a long heap": [zipfText(300, 300), /^Merge/],
  "bits to decode": [english(600), "Decode"],
})) {
  test(`the lists fill their panels with ${name}, at any size of window and font`, async ({ app, page }) => {
    await app.open({ text });
    if (chapter) await app.button(chapter).click();
    await expect(page.locator(".sketch, .long").first()).toBeAttached();
    for (const [width, height, fontSize] of SCREENS) {
      await page.addStyleTag({ content: `html { font-size: ${fontSize}px }` });
      await page.setViewportSize({ width, height });
      await expect.poll(async () => [await sketchesInSight(page), await unfilledLists(page)]).toEqual([0, 0]);
    }
  });
}

test("items out of sight keep their text, and are drawn in full when reached", async ({ app, page }) => {
  await app.open();
  await app.id("input").fill(SENTENCE);
  const [row, group] = [page.locator("[data-code][data-symbol=z]"), page.locator("[data-bits]").last()];
  await expect(row).toHaveClass(/sketch/);
  await expect(row).toContainText(await row.getAttribute("data-code"));
  await expect(group).toHaveText(`${await group.getAttribute("data-bits")} r`);
  expect((await app.data("[data-bits]", "bits")).join("")).toHaveLength(Number(await app.id("total-bits").getAttribute("data-value")));

  await row.focus();
  await expect(row.getByRole("cell")).toHaveCount(3);
  await expect(row).toBeFocused();
  await expect(row).toBeInViewport();
  await group.hover();
  await expect(page.locator(".sketch")).toHaveCount(0);
  await expect(app.leaf("r")).toHaveClass(/lit/);
});

test("a long list ends on a full panel, and a new file starts it afresh", async ({ app, page }) => {
  await app.open();
  await app.openFile("han.txt", zipfText(5000, 300));
  await expect(page.locator(".long")).toHaveCount(2);
  await app.id("bits").hover();
  await page.mouse.wheel(0, 1e6);
  await page.getByRole("group", { name: "Rows of the code table" }).press("End");
  await expect(page.locator(".last-page")).toHaveCount(2);
  for (const list of [page.locator("[data-bits]"), page.locator("[data-code]")]) {
    await expect(list.last()).toBeInViewport({ ratio: 0.95 });
    await expect(list.nth(-5)).toBeInViewport();
  }
  await expect(page.getByRole("columnheader", { name: "Symbol" })).toBeInViewport();

  await app.openFile("book.txt", english(5000));
  await expect(app.id("bits")).toContainText(/^no\. 1[01]+T/);
});

test("End reaches the last row of a book's table at once", async ({ app, page }) => {
  await app.open();
  await app.openFile("book.txt", `${english(1e6)}§µ¶é`);
  await expect(app.id("excerpt")).toBeVisible();
  await page.getByRole("group", { name: "Rows of the code table" }).press("End");
  await expect(page.locator("[data-code]").last()).toBeInViewport({ ratio: 0.9 });
});

test("the browser's own print draws every row of the table in full", async ({ app, page }) => {
  await app.open({ text: SENTENCE });
  await expect(page.locator("tr.sketch")).not.toHaveCount(0);
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expect(page.locator(".sketch")).toHaveCount(0);
});
