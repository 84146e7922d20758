/** @typedef {[number, number]} Point */

/**
 * The closed outlines of what is more than half covered, by marching squares. Holes run the other way round.
 * @param {ImageData} picture which is clear all round its edge
 * @returns {Point[][]}
 */
function outlinesOf({ data, width, height }) {
  /** @param {number} pixel */
  const cover = (pixel) => data[4 * pixel + 3] - 127.5;
  /** @type {Map<number, { at: Point, next: number }>} by the side that is crossed, as the sum of its two pixels */
  const crossings = new Map();
  for (let pixel = 0; pixel + width + 1 < width * height; ++pixel) {
    const corners = [pixel, pixel + 1, pixel + width + 1, pixel + width];
    /** @param {number} i */
    const side = (i) => [corners[i % 4], corners[(i + 1) % 4]];
    for (let i = 0; i < 4; ++i) {
      const [from, to] = side(i);
      if (cover(from) > 0 || cover(to) < 0) continue;
      let exit = i + 1;
      while (cover(side(exit)[1]) > 0) ++exit;
      const share = cover(from) / (cover(from) - cover(to));
      const x = (from % width) + share * ((to % width) - (from % width));
      const y = Math.floor(from / width) + share * (Math.floor(to / width) - Math.floor(from / width));
      crossings.set(from + to, { at: [x, y], next: side(exit)[0] + side(exit)[1] });
    }
  }
  const outlines = [];
  for (let [key] of crossings) {
    const outline = [];
    for (let step = crossings.get(key); step; step = crossings.get((key = step.next))) {
      outline.push(step.at);
      crossings.delete(key);
    }
    outlines.push(outline);
  }
  return outlines;
}

/**
 * Leaves out each point that is within a fifth of a pixel of the line between those that are kept.
 * @param {Point[]} outline
 */
function thinned(outline) {
  const kept = [outline[0]];
  for (let start = 0, end = 2; end <= outline.length; ++end) {
    const [[x0, y0], [x1, y1]] = [outline[start], outline[end % outline.length]];
    /** @param {Point} point */
    const strays = ([x, y]) => Math.abs((x - x0) * (y1 - y0) - (y - y0) * (x1 - x0)) >= 0.2 * Math.hypot(x1 - x0, y1 - y0);
    if (outline.slice(start + 1, end).some(strays)) kept.push(outline[(start = end - 1)]);
  }
  return kept;
}

/**
 * A TrueType font of one character, with 2048 units to the em. Each table is a list of 16-bit words.
 * @param {number} code
 * @param {Point[][]} outlines
 * @param {number} advance
 */
function fontOf(code, outlines, advance) {
  /** @param {number} value */
  const long = (value) => [value >>> 16, value];
  const points = outlines.flat();
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  const box = points.length ? [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)] : [0, 0, 0, 0];
  /** @param {number[]} places */
  const steps = (places) => places.map((place, i) => place - (places[i - 1] ?? 0));
  let last = -1;
  const ends = outlines.map((outline) => (last += outline.length));
  // Every point is on the curve. An instruction that does nothing evens up an odd count of flags.
  const flags = points.length % 2 ? [1, 0x0001] : [0];
  flags.push(...Array(points.length >> 1).fill(0x0101));
  const glyph = points.length ? [outlines.length, ...box, ...ends, ...flags, ...steps(xs), ...steps(ys)] : [];
  const tables = Object.entries({
    cmap: [0, 1, 3, 10, 0, 12, 12, 0, 0, 28, 0, 0, 0, 1, ...long(code), ...long(code), 0, 1],
    glyf: [...glyph, 0, 0],
    head: [1, 0, 1, 0, 0, 0, 0x5f0f, 0x3cf5, 0, 2048, ...Array(8).fill(0), ...box, 0, 8, 2, 1, 0],
    hhea: [1, 0, 1900, -500, 0, advance, 0, 0, box[2], 1, 0, 0, 0, 0, 0, 0, 0, 2],
    hmtx: [advance, 0, advance, box[0]],
    loca: [0, 0, 0, 0, ...long(2 * glyph.length)],
    maxp: [1, 0, 2, points.length, outlines.length, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0],
    name: [0, 0, 6, 0],
  });
  const words = [1, 0, tables.length, 128, 3, 0];
  let offset = 12 + 16 * tables.length;
  for (const [tag, table] of tables) {
    if (table.length % 2) table.push(0);
    const [a, b, c, d] = [...tag].map((letter) => letter.charCodeAt(0));
    words.push(256 * a + b, 256 * c + d, 0, 0, ...long(offset), ...long(2 * table.length));
    offset += 2 * table.length;
  }
  return Uint8Array.from([...words, ...tables.flatMap(([, table]) => table)].flatMap((word) => [word >> 8, word]));
}

/**
 * A font that has this character as the browser draws it.
 * @param {string} character
 */
function tracedFont(character) {
  // The side is even, so that a level and an upright pair of pixels never have the same sum.
  const [em, side, left, baseline] = [128, 256, 48, 168];
  const pen = Object.assign(document.createElement("canvas"), { width: side, height: side }).getContext("2d");
  if (!pen) return new Uint8Array();
  pen.font = `${em}px sans-serif`;
  pen.rect(2, 2, side - 4, side - 4);
  pen.clip();
  pen.fillText(character, left, baseline);
  /** @param {number} pixels */
  const units = (pixels) => Math.round((2048 / em) * pixels);
  /** @type {(point: Point) => Point} */
  const inUnits = ([x, y]) => [units(x + 0.5 - left), units(baseline - y - 0.5)];
  const outlines = outlinesOf(pen.getImageData(0, 0, side, side)).map((outline) => thinned(outline).map(inUnits));
  return fontOf(character.codePointAt(0) ?? 0, outlines, units(pen.measureText(character).width));
}
