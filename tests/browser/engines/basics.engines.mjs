import { writeFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { KEYS, button, expect, id, test } from "./fixtures.mjs";

const leaf = (symbol) => `${id("tree")} [data-symbol=${symbol}]`;
const holds = (ending) => (content) => content.includes(ending);

test("errors in the page are noticed", async ({ app }) => {
  await app.open();
  await app.run(() => {
    window.console.error("logged");
    document.body.append(Object.assign(new Image(), { src: "missing.png" }));
  });
  await expect(async () => {
    await app.collectErrors();
    expect(app.errors).toEqual(["logged", '<img src="missing.png"> did not load']);
  }).toPass({ timeout: 15_000 });
  app.errors.length = 0;
});

test("type, step and reload", async ({ app }) => {
  await app.open();
  await app.fill(id("input"), "hello huffman");
  await app.expect(id("total-bits"), "data-value").toBe("43");
  await app.click(button("Go to the start"));
  await app.click(button("Next step"));
  await app.press(KEYS.ArrowRight);
  await app.expect(id("step"), "value").toBe("2");
  await expect.poll(() => app.run(() => location.hash)).toBe("#text=hello+huffman&step=2");
  await app.reload();
  await app.expect(id("input"), "value").toBe("hello huffman");
  await app.expect(id("step"), "value").toBe("2");
});

test("a drag pans the tree", async ({ app }) => {
  await app.open();
  await app.click(button("Zoom in"));
  const before = await app.centre(`${id("tree")} [data-weight='6']`);
  await app.drag(`${id("tree")} [data-weight='6']`, [[20, 10], [60, 30]]);
  const after = await app.centre(`${id("tree")} [data-weight='6']`);
  expect(after.x - before.x).toBeCloseTo(60, -1);
});

test("practise, and the moves outlive a reload", async ({ app }) => {
  await app.open({ table: "a:4,b:5,c:6,d:7", view: "practice" });
  for (const symbol of "ab") await app.click(leaf(symbol));
  await app.expect(id("feedback"), "text").toContain("Right");
  await app.reload();
  await app.expect(`${id("tree")} [data-weight='9']`, "data-node").toBe("4");
});

test("exports save", async ({ app }) => {
  await app.open({ text: "aab" });
  await app.click(button("Export"));
  const svg = await app.download(button("SVG"), holds("</svg>"));
  const png = await app.download(button("PNG"), holds("IEND"));
  expect(png.readUInt32BE(16)).toBe(3 * String(svg).match(/width="(\d+)"/)[1]);
  expect(String(await app.download(button("CSV"), holds("\nb,")))).toContain("a,2,0b1,2");
});

test("the theme switches, and is remembered", async ({ app }) => {
  const background = () => app.run(() => getComputedStyle(document.body).backgroundColor);
  await app.open();
  const first = await background();
  await app.click(button("Switch between light and dark"));
  await app.open();
  expect([first, await background()].sort()).toEqual(["rgb(18, 21, 28)", "rgb(245, 244, 239)"]);
});

test("the one-file edition runs from disk", async ({ app }) => {
  const file = test.info().outputPath("huffman.html");
  await app.open();
  await app.click(button("Export"));
  // It has the recorder, as every page that the tests serve.
  await writeFile(file, await app.download(button("This page as one file"), holds("</html>")));
  await app.visit(pathToFileURL(file).href);
  await app.fill(id("input"), "hello huffman");
  await app.expect(id("total-bits"), "data-value").toBe("43");
});
