import { SENTENCE, expect, test } from "./fixtures.mjs";

const SEVEN = { table: "a:9,b:7,c:8,d:5,e:6,f:3,g:1", view: "practice" };

const slot = (app, number) => app.button(new RegExp(`in slot ${number}$`));
const expectHeap = (app, weights) =>
  expect.poll(async () => (await app.data("[data-testid=heap] [data-slot]", "weight")).join(" ")).toBe(weights);

/** An insert of 4 into 5 6 8 9 7, or after two more questions an extraction from it. */
async function openDrill(app, skipped) {
  await app.open(SEVEN);
  await app.button("Work the heap").click();
  for (let question = 0; question < skipped; question++) {
    await app.button("Show me").click();
    await app.button("Continue").click();
  }
}

test("a stage starts directly, and only what was answered is scored", async ({ app, page }) => {
  await app.open(SEVEN);
  await app.button("Add up the bits").click();
  await expect(app.nodes).toHaveCount(13);
  await page.keyboard.type("104\n");
  await expect(app.id("feedback")).toHaveAttribute("data-tone", "right");
  await page.reload();
  await app.button("Continue").click();
  await expect(app.id("caption")).toContainText("1 of 1 right at the first try");
});

test("a wrong swap in the heap marks the parent and the child, and is taken back", async ({ app }) => {
  await openDrill(app, 2);
  await slot(app, 0).click();
  await slot(app, 2).click();
  await expectHeap(app, "8 6 7 9");
  await expect(app.id("heap-tree").locator(".badge.wrong")).toHaveText("8 > 6");
  await expect(app.id("feedback")).toContainText("The parent c (8) in slot 0 is heavier than its child e (6) in slot 1");
  await app.button("Take it back").click();
  await slot(app, 1).click();
  await app.button("It stays here").click();
  await expect(app.id("feedback")).toHaveAttribute("data-tone", "right");
  await expectHeap(app, "6 7 8 9");
});

test("the arrow keys move the item", async ({ app, page }) => {
  await openDrill(app, 2);
  await expect(app.button("It stays here")).toBeFocused();
  for (const key of ["ArrowUp", "ArrowLeft", "Enter"]) await page.keyboard.press(key);
  await expectHeap(app, "6 7 8 9");
  await expect(app.button("Continue")).toBeFocused();
});

test("the item is dragged from slot to slot", async ({ app }) => {
  await openDrill(app, 0);
  for (const [target, weights] of [[5, "5 6 8 9 7 4"], [2, "5 6 4 9 7 8"], [0, "4 6 5 9 7 8"]]) {
    await app.id("heap-tree").locator(".current").dragTo(slot(app, target), { steps: 4 });
    await expectHeap(app, weights);
  }
  await expect(app.id("feedback")).toHaveAttribute("data-tone", "right");
});

test("a set of problems follows its seed, and has a key", async ({ app, page }) => {
  const items = (name) => page.getByRole("list", { name }).getByRole("listitem");
  await app.open(SEVEN);
  await app.button("Print a problem set").click();
  await page.getByRole("spinbutton", { name: "Problems" }).fill("40");
  await page.getByRole("textbox", { name: "Seed" }).fill("2024");
  await expect(items("Problems")).toHaveCount(40);
  await expect(items("Answers")).toHaveCount(40);
  // As in the native test, so a seed does not depend on the width of `usize`.
  await expect(items("Answers").first()).toContainText("Total: 184 bits");
  await page.getByRole("spinbutton", { name: "Problems" }).fill("41");
  await expect(app.id("error")).toContainText("from 1 to 40");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  /** A keyboard leaves the page its size, and tells only the visual viewport. */
  const openKeyboard = (page, height) =>
    page.evaluate((height) => {
      Object.defineProperty(visualViewport, "height", { value: height, configurable: true });
      visualViewport.dispatchEvent(new Event("resize"));
    }, height);

  async function expectAbove(locator, height) {
    const isInSight = ({ y, height: own }) => y >= 0 && y + own <= height;
    await expect.poll(async () => isInSight(await locator.boundingBox())).toBe(true);
  }

  for (const [name, link] of [["few symbols", SEVEN], ["a sentence", { text: SENTENCE, view: "practice" }]]) {
    test(`the question, its leaf and the field stay above the keyboard: ${name}`, async ({ app, page }) => {
      await app.open(link);
      await app.button("Write codes").tap();
      const field = page.getByRole("textbox", { name: "Your answer" });
      const leaf = app.leaf((await app.id("caption").locator(".chip").innerText()).replace("space", " "));
      for (const height of [844, 450]) {
        await openKeyboard(page, height);
        await expect(field).toBeFocused();
        await page.keyboard.type("11111111\n");
        for (const part of [app.id("caption"), leaf, app.id("feedback"), field]) await expectAbove(part, height);
        expect((await leaf.boundingBox()).height).toBeGreaterThan(16);
      }
    });
  }
});

test("typing keeps the question in view where the keyboard shrinks the window", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.open(SEVEN);
  await app.button("Write codes").click();
  await page.setViewportSize({ width: 390, height: 450 });
  await expect(page.getByRole("textbox", { name: "Your answer" })).toBeInViewport();
  await page.keyboard.type("111");
  await expect(app.id("caption")).toBeInViewport({ ratio: 1 });
});
