// What makes a step easy to follow, measured on the page. tests/rust/stage.rs holds it for many more texts.

import { expect, test } from "./fixtures.mjs";

const PANGRAM = "The quick brown fox jumps over the lazy dog";
const SCREENS = { laptop: { width: 1366, height: 700 }, phone: { width: 390, height: 844 }, "phone on its side": { width: 844, height: 390 } };

/** The smallest text of a picture in pixels, and its items that are not wholly in it or on the screen. */
const measure = (picture, items, isOnScreen = true) => picture.evaluate((svg, [items, isOnScreen]) => {
  const frame = svg.getBoundingClientRect();
  const floor = isOnScreen ? Math.min(frame.bottom, document.querySelector(".transport").getBoundingClientRect().top) : frame.bottom;
  const isCut = ({ left, right, top, bottom }) => left < frame.left - 1 || right > frame.right + 1 || top < frame.top - 1 || bottom > floor + 1;
  const sizes = [...svg.querySelectorAll("text")].map((text) => parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a);
  const all = [...svg.querySelectorAll(items)];
  return { smallest: Math.min(...sizes), count: all.length, cut: all.filter((item) => isCut(item.getBoundingClientRect())).length };
}, [items, isOnScreen]);

for (const [screen, viewport] of Object.entries(SCREENS)) {
  test.describe(screen, () => {
    test.use({ viewport });

    test("in Merge only the step's trees move, at one scale, whole and legible", async ({ app }) => {
      await app.open({ text: PANGRAM });
      await app.button("Merge").click();
      const scales = new Set();
      let before;
      for (let step = 0; step < 108; step++) {
        await expect(app.nodes.first()).toBeVisible();
        const { smallest, cut } = await measure(app.id("tree"), "[data-node]");
        expect({ step, cut, isLegible: smallest >= 11 }).toEqual({ step, cut: 0, isLegible: true });
        const { scale, lying } = await app.id("tree").evaluate((svg) => {
          // The step's trees are painted last, after edges of their own.
          const pile = [...svg.querySelectorAll("[data-node], .halo")].slice(1);
          const lying = pile.slice(0, Math.max(0, pile.findIndex((part) => part.matches(".halo"))));
          return { scale: pile[0].getScreenCTM().a, lying: lying.map((node) => `${node.dataset.node} at ${node.getAttribute("transform")}`) };
        });
        const all = await app.nodes.evaluateAll((nodes) => nodes.map((node) => `${node.dataset.node} at ${node.getAttribute("transform")}`));
        expect(lying.filter((place) => before && !before.includes(place))).toEqual([]);
        expect(lying.length > 0 || step >= 106).toBe(true);
        before = all;
        scales.add(scale);
        await app.button("Next step").click();
      }
      expect(scales.size).toBeLessThanOrEqual(3);
    });

    test("a swap has the stage, with its comparison marked", async ({ app, page }) => {
      for (const [text, step, slots] of [["mississippi river", "47", 6], ["blacksmith", "60", 9], [PANGRAM, "130", 27]]) {
        await app.open({ text, detail: "swap", step });
        const heap = page.locator(".stage").getByTestId("heap-tree");
        await expect(heap.locator("[data-slot]")).toHaveCount(await app.id("heap").locator("[data-slot]").count());
        const { smallest, cut, count } = await measure(heap, "[data-slot]");
        expect({ cut, isLegible: smallest >= 13, isFull: count >= slots - 2 }).toEqual({ cut: 0, isLegible: true, isFull: true });
      }
      await app.open({ text: "mississippi river", detail: "swap", step: "47" });
      await expect(app.id("heap-tree").locator(".badge")).toHaveText("4 > 1");
    });

    test("the caption, what it speaks of and the controls are in view together", async ({ app, page }) => {
      await app.open({ text: PANGRAM });
      for (const [chapter, subject] of [["Count", ".counted-text .current"], ["Heap", "[data-testid=heap] .current"], ["Encode", "[data-bits].current"], ["Decode", "[data-bits].current"]]) {
        await app.button(chapter).click();
        for (let step = 0; step < 3; step++) await app.button("Next step").click();
        const parts = [app.id("caption"), page.locator(subject), page.locator(".stage :is(.marker, .current, .active)").first(), app.button("Next step")];
        for (const part of parts) await expect(part, chapter).toBeInViewport({ ratio: 0.95 });
        const [{ y, height }, controls] = [await page.locator(subject).boundingBox(), await page.locator(".transport").boundingBox()];
        expect(y + height, chapter).toBeLessThanOrEqual(controls.y);
      }
    });
  });
}

test("on a phone the finished tree lies on its side, whole and legible, and the words follow it", async ({ app, page }) => {
  await page.setViewportSize(SCREENS.phone);
  await app.open({ text: PANGRAM, first: "1" });
  await expect(app.id("tree").locator(".leaf-code")).toHaveCount(28);
  await expect.poll(async () => {
    const { smallest, ...rest } = await measure(app.id("tree"), "[data-node], .leaf-code", false);
    return { isLegible: smallest >= 11, ...rest };
  }).toEqual({ isLegible: true, count: 55 + 28, cut: 0 });
  await expect(page.getByText("The lighter child goes down, as bit 1")).toBeVisible();
  await app.chapter("Codes").click();
  await expect(app.id("caption")).toContainText("Going up adds a 0");
  await expect(app.id("pseudocode")).toContainText("up adds 0, down adds 1");
  await app.button("Lay the tree on its side").click();
  await expect(app.id("caption")).toContainText("Going left adds a 0");
});

test("a laptop and the exports can lay the tree on its side", async ({ app, page }) => {
  await app.open();
  await app.button("Lay the tree on its side").click();
  await expect(app.id("tree").locator(".leaf-code")).toHaveText(["00", "01", "100", "101", "1100", "1101", "1110", "1111"]);
  await expect(page).toHaveURL(/tree=sideways/);
  await app.button("Export").click();
  expect(String(await app.download("SVG"))).toContain(">1101</text>");
  expect(String(await app.download("TikZ"))).toContain("{1101}");
  await page.getByRole("checkbox").uncheck();
  expect(String(await app.download("SVG"))).not.toContain(">1101</text>");
});

test("Count opens on the text, and offers a skip to the merges", async ({ app, page }) => {
  await app.open({ text: "banana", step: "0" });
  await expect(page.locator(".stage").getByRole("group", { name: "The text" })).toHaveText("banana");
  await app.button("Skip to the merges").click();
  await expect(app.id("caption")).toContainText("Take the lightest, b");
  await expect(app.id("caption")).toContainText("The last item takes its place");
});

test("an extraction plays its swaps in turn, and its item flies to the work area", async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await page.addInitScript(() => {
    const animate = Element.prototype.animate;
    Element.prototype.animate = function (...parameters) {
      const animation = animate.apply(this, parameters);
      animation.pause();
      return animation;
    };
  });
  await app.open({ text: "mississippi river", step: "26" });
  await expect(app.id("heap-tree")).toBeVisible();
  await app.button("Next step").click();
  await expect.poll(() => page.locator(".courier").evaluate((courier) => courier.getAnimations().length)).toBe(1);
  await app.button("Next step").click();
  /** Where the element is when its animation has come each of these shares of the way. */
  const film = (element, shares) => element.evaluate((element, shares) => shares.map((share) => {
    const animation = element.getAnimations().at(-1);
    animation.currentTime = share * (animation.effect.getTiming().duration - 0.01);
    const { x, y, width, height } = element.getBoundingClientRect();
    return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
  }), shares);

  // The last item waits for the root to go, jumps to the top, and sinks by two swaps.
  const [start, waited, top, middle, end] = await film(app.id("heap-tree").locator(".moved", { hasText: "4" }), [0, 1 / 4, 2 / 4, 3 / 4, 1]);
  expect(waited).toEqual(start);
  expect(top.y < middle.y && middle.y < end.y).toBe(true);

  await expect(page.locator(".courier")).toHaveText("e");
  await expect.poll(() => page.locator(".courier").evaluate((courier) => courier.getAnimations().length)).toBe(2);
  const [from, to] = await film(page.locator(".courier"), [0, 1]);
  const holds = (box, { x, y }) => x > box.x && x < box.x + box.width && y > box.y && y < box.y + box.height;
  expect(holds(await app.id("heap").locator("[data-slot='0']").boundingBox(), from)).toBe(true);
  await expect.poll(async () => holds(await app.leaf("e").boundingBox(), to)).toBe(true);
});
