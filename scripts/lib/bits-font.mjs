// Draws the fonts of two glyphs in which 0 and 1 have the colours of theme.css.
// Each theme has a font of its own, since WebKit ignores `font-palette`.

import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

const { Font, Glyph, Path } = createRequire(new URL("../../tests/browser/", import.meta.url))("opentype.js");

/** @typedef {[x: number, y: number]} Corner */

// In thousandths of the font size. The height is a whole number of pixels at 14 px, and the width is that of a monospaced font.
const [WIDTH, HEIGHT, STROKE] = [600, 714, 96];

/**
 * Adds an oval that is a little squarer than an ellipse. `turn` is 1 for ink and -1 for a hole.
 * @param {any} path @param {number} across @param {number} up @param {1 | -1} turn
 */
function oval(path, across, up, turn) {
  const at = (/** @type {number} */ x, /** @type {number} */ y) => [WIDTH / 2 + turn * x * across, HEIGHT / 2 + y * up].map(Math.round);
  const pull = 0.64;
  path.moveTo(...at(1, 0));
  for (const side of [1, -1]) {
    path.curveTo(...at(side, side * pull), ...at(side * pull, side), ...at(0, side));
    path.curveTo(...at(-side * pull, side), ...at(-side, side * pull), ...at(-side, 0));
  }
  path.close();
}

/** Dotted, so that it is not taken for the letter O. */
function zero() {
  const [path, across, up] = [new Path(), 238, HEIGHT / 2 + 8];
  oval(path, across, up, 1);
  oval(path, across - STROKE, up - 0.85 * STROKE, -1);
  oval(path, 56, 62, 1);
  return path;
}

/** With a flag and a foot, so that it is not taken for the letter l. */
function one() {
  const [path, left, right, foot] = [new Path(), 270, 270 + STROKE, 80];
  /** @type {Corner[]} */
  const [start, ...corners] = [
    [115, 0], [525, 0], [525, foot], [right, foot], [right, HEIGHT], [left, HEIGHT],
    [100, 660], [100, 572], [left, 622], [left, foot], [115, foot],
  ];
  path.moveTo(...start);
  for (const corner of corners) path.lineTo(...corner);
  path.close();
  return path;
}

/** @param {string} name @param {any} path @param {string} [character] */
const glyph = (name, path, character) => new Glyph({ name, path, unicode: character?.codePointAt(0), advanceWidth: WIDTH });

/** @param {"zero" | "one"} digit @param {"light" | "dark"} theme */
function colourOf(digit, theme) {
  const colour = readFileSync("static/theme.css", "utf8").match(new RegExp(`--${digit}:.*--${theme}, (#\\w+)`))?.[1];
  if (!colour) throw new Error(`static/theme.css has no ${theme} colour for --${digit}`);
  return colour;
}

/** @param {"light" | "dark"} theme */
function fontFace(theme) {
  const digits = [glyph("zero", zero(), "0"), glyph("one", one(), "1")];
  const layers = [glyph("zero.ink", zero()), glyph("one.ink", one())];
  const glyphs = [glyph(".notdef", new Path()), ...digits, ...layers];
  const familyName = `bits-on-${theme}`;
  const font = new Font({ familyName, styleName: "Regular", unitsPerEm: 1000, ascender: 928, descender: -236, weightClass: 400, glyphs });
  font.tables.os2 = { ...font.tables.os2, usWinAscent: font.ascender, usWinDescent: -font.descender };
  font.palettes.add([colourOf("zero", theme), colourOf("one", theme)]);
  for (const bit of [0, 1]) font.layers.add(glyphs.indexOf(digits[bit]), { glyph: glyphs.indexOf(layers[bit]), paletteIndex: bit });
  const data = Buffer.from(font.toArrayBuffer()).toString("base64");
  return `@font-face { font-family: ${familyName}; src: url("data:font/otf;base64,${data}"); }\n`;
}

writeFileSync("static/bits-font.css", `/* Written by scripts/bits-font. */\n${fontFace("light")}${fontFace("dark")}`);
