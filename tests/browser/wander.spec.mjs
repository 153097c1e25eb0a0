// A seeded walk through the page. A render can fail on the way from one state to another, though each shows well alone.

import { expect, test } from "./fixtures.mjs";

const STARTS = [{}, { view: "check", table: "a:5,b:2,c:1", answer: "a=1 b=01 c=00" }, { view: "practice" }, { view: "explore", topic: "why" }, { codes: "a=0,b=10", bits: "010" }];
const TYPED = ["", "a", "abracadabra\n", "a:5,b:2,c:1", "x:1,y:2", "a=1 b=01 c=00", "a=0 b=1 c=2", "a=0 b=01 c=1", "2\n5\n9", "a 5\nb x", "0101", "👩‍💻 é"];
const MOVES = Number(process.env.WANDER_MOVES ?? 150);

/** Runs in the page. Leaves out what would save, print or leave it. */
async function wander({ seed, moves, typed }) {
  let state = seed;
  const pick = (items) => items[Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * items.length)];
  const leaves = /Download|Print|Copy|Present|Export|Worksheet/;
  const within = (selector) => [...(document.querySelector("dialog[open]") ?? document).querySelectorAll(selector)];
  for (let move = 0; move < moves; move++) {
    const kind = pick(["type", "choose", "press", "press", "press", "press"]);
    const selector = { type: "textarea, input.field", choose: "select", press: "button, [role=button], summary" }[kind];
    const control = pick(within(selector).filter((control) => control.getClientRects().length && !leaves.test(control.ariaLabel ?? control.textContent)));
    if (control && kind === "press") {
      control.dispatchEvent(new MouseEvent("click", { bubbles: true, cancelable: true }));
    } else if (control) {
      control.value = kind === "type" ? pick(typed) : pick([...control.options]).value;
      control.dispatchEvent(new Event(kind === "type" ? "input" : "change", { bubbles: true }));
    }
    await new Promise(requestAnimationFrame);
  }
}

STARTS.forEach((link, index) => {
  test(`${MOVES} random moves from ${JSON.stringify(link)} break nothing`, async ({ app, page }) => {
    await app.open(link);
    const start = page.url();
    await page.evaluate(wander, { seed: 1234567 * (index + 1), moves: MOVES, typed: TYPED });
    await expect(page.locator("#failure")).toBeHidden();
    await expect(page).not.toHaveURL(start);
  });
});
