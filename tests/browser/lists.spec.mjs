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
