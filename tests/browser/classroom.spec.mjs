import { writeFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import jsQR from "jsqr";
import { english } from "./samples.mjs";
import { expect, test } from "./fixtures.mjs";

const overflow = (page) => page.evaluate(() => ({ x: document.documentElement.scrollWidth - innerWidth, y: document.documentElement.scrollHeight - innerHeight }));

test("presenting is readable from the back row, and a clicker steps", async ({ app, page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await app.open({ present: "1" });
  await app.id("input").fill("blacksmith");
  await expect(app.id("step")).toHaveValue("0");
  for (let step = Number(await app.id("step").getAttribute("max")); step > 0; step--) {
    await page.keyboard.press("PageDown");
    const smallest = (texts) => Math.min(...texts.map((text) => parseFloat(getComputedStyle(text).fontSize) * (text.getScreenCTM?.().a ?? 1)));
    expect(await app.nodes.locator("text").evaluateAll(smallest)).toBeGreaterThanOrEqual(24);
    expect(await app.id("caption").locator("p").evaluateAll(smallest)).toBeGreaterThanOrEqual(32);
  }
  await expect(app.id("caption")).toHaveAttribute("data-action", "result");
  await page.setViewportSize({ width: 1024, height: 768 });
  await app.id("step").fill("30");
  expect(await overflow(page)).toEqual({ x: 0, y: 0 });
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog")).toContainText("Page Down");
});

test("the QR code holds the link to this step", async ({ app, page }) => {
  await app.open({ text: "né & co", step: "7" });
  await app.button("Share").click();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  expect(link).toMatch(/\/course\/huffman\/#text=n%C3%A9\+%26\+co&step=7$/);
  const { pixels, side } = await app.id("qr").evaluate((svg) => {
    const side = 4 * svg.viewBox.baseVal.width;
    const context = new OffscreenCanvas(side, side).getContext("2d");
    context.fillStyle = "white";
    context.fillRect(0, 0, side, side);
    context.scale(4, 4);
    context.fillStyle = "black";
    context.fill(new Path2D(svg.firstElementChild.getAttribute("d")));
    return { pixels: [...context.getImageData(0, 0, side, side).data], side };
  });
  expect(jsQR(Uint8ClampedArray.from(pixels), side, side).data).toBe(link);
});

test("long input is not cut: Share says so, and a reload keeps it", async ({ app, page }) => {
  await app.open();
  for (const [length, refusal] of [[4000, "too long for a QR code"], [60_000, "too long for a link"]]) {
    await app.id("input").fill(english(length));
    await app.button("Share").click();
    await expect(page.getByRole("dialog")).toContainText(refusal);
    await page.reload();
    await expect(app.id("input")).toHaveValue(english(length));
  }
});

test("stepping adds no history, and a changed fragment loads", async ({ app, page }) => {
  await app.open({ step: "0" });
  const entries = await page.evaluate(() => history.length);
  for (let step = 0; step < 5; step++) await app.button("Next step").click();
  await expect(page).toHaveURL(/step=5$/);
  expect(await page.evaluate(() => history.length)).toBe(entries);
  await page.evaluate(() => (location.hash = "text=aab&ties=best&embed=1"));
  await app.expectTotal(3);
  await expect(app.id("notice")).toContainText("ties=best");
  await expect(app.button("Practice")).toBeHidden();
});

test("exports save, and our CSV and JSON open again", async ({ app, page }) => {
  await app.open({ text: '=a "b",\n<', ties: "java" });
  const codes = await app.data("[data-code]", "code");
  await app.button("Export").click();
  const [svg, png, csv, json] = [await app.download("SVG"), await app.download("PNG"), await app.download("CSV"), await app.download("JSON")];
  expect(await page.evaluate((svg) => new DOMParser().parseFromString(svg, "image/svg+xml").querySelector("parsererror"), String(svg))).toBeNull();
  expect(png.readUInt32BE(16)).toBe(3 * String(svg).match(/width="(\d+)"/)[1]);
  for (const [name, content, link] of [["a.json", json, {}], ["a.csv", csv, { ties: "java" }]]) {
    await app.open({ text: "z", ...link });
    await app.openFile(name, content);
    await expect.poll(() => app.data("[data-code]", "code")).toEqual(codes);
  }
});

test("the worksheet gives nothing away, and the solution shows every merge", async ({ app, page }) => {
  await app.open();
  await app.button("Export").click();
  await app.button(/^Worksheet/).click();
  await expect(page.getByRole("cell")).toHaveText(Array(24).fill(""));
  await app.button("Back to the lesson").click();
  await app.button("Export").click();
  await app.button(/^Worked solution/).click();
  await expect(page.getByRole("figure")).toHaveCount(7);
  await expect(page.getByText("Total: 37.")).toBeVisible();
});

test("the one-file edition runs from disk and asks for nothing", async ({ app, page }) => {
  await app.open();
  await app.button("Export").click();
  const file = test.info().outputPath("huffman.html");
  await writeFile(file, await app.download("This page as one file"));
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(pathToFileURL(file).href);
  await app.id("input").fill("hello huffman");
  await app.expectTotal(43);
  await app.button("Export").click();
  expect(String((await app.download("PNG")).subarray(1, 4))).toBe("PNG");
  expect(requests.filter((url) => !/^(file|data|blob):/.test(url))).toEqual([]);
});

test("the policy stops a request to another origin", async ({ page, baseURL }) => {
  await page.goto("./");
  // Our own test server, under its other name.
  const violated = await page.evaluate((address) => new Promise((report) => {
    addEventListener("securitypolicyviolation", (event) => report(event.effectiveDirective));
    fetch(address, { mode: "no-cors" }).then(() => report("nothing"), () => {});
  }), baseURL.replace("127.0.0.1", "localhost"));
  expect(violated).toBe("connect-src");
});

test("a page that cannot start says why", async ({ page }) => {
  let cutOff;
  const isCutOff = new Promise((resolve) => (cutOff = resolve));
  await page.route("**/*.wasm", async (route) => route.abort(await isCutOff));
  await page.goto("./", { waitUntil: "commit" });
  await expect(page.getByText("Loading")).toBeVisible();
  cutOff();
  await expect(page.getByRole("alert")).toContainText("could not start");
  await page.addInitScript(() => delete window.WebAssembly);
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("needs WebAssembly");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });

  test("every view fits, with picture, caption and buttons together", async ({ app, page }) => {
    for (const link of [{ view: "practice" }, { view: "check", answer: "g=0" }, { table: "sun:123456789012,rain:1/3" }, { queue: "two", step: "30" }, { present: "1" }, { step: "35" }]) {
      await app.open(link);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    }
    for (const part of [app.id("caption"), app.id("tree"), app.button("Next step")]) await expect(part).toBeInViewport({ ratio: 0.99 });
    await app.button("Next step").tap();
    await expect(app.id("step")).toHaveValue("36");
    await app.button("Practice").tap();
    for (const symbol of "eh") await app.leaf(symbol).tap();
    await expect(app.id("feedback")).toContainText("Right");
  });

  test("a pinch zooms the tree, and Fit undoes it", async ({ app, page }) => {
    await app.open();
    const scale = () => app.leaf("g").evaluate((leaf) => leaf.getScreenCTM().a);
    const [fitted, box] = [await scale(), await app.id("tree").boundingBox()];
    const devtools = await page.context().newCDPSession(page);
    const fingers = (gap) => [-gap, gap].map((x, id) => ({ x: 180 + x, y: box.y + box.height / 2, id }));
    await devtools.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: fingers(30) });
    for (const gap of [45, 60, 75, 90]) await devtools.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: fingers(gap) });
    await devtools.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await expect.poll(scale).toBeGreaterThan(2 * fitted);
    await app.button("Fit the whole tree").tap();
    await expect.poll(scale).toBe(fitted);
  });
});
