import { h } from '../dom.js';

/** A place is five dots wide and eight high, with one dot of space after it. */
const WIDTH = 6;
const HEIGHT = 9;

/** A browser's block would overflow its place, and not match the other steps of a bar. */
const BLOCK = { '█': Array(8).fill(0b11111) };

/** The display's own characters are set in the browser's font; those that the driver loaded are drawn dot by dot. */
export function drawCharacters({ rows, glyphs, backlight }) {
  const dotted = { ...BLOCK, ...glyphs };
  const places = rows.flatMap((row, y) => [...row].map((character, x) => ({ character, x: x * WIDTH, y: y * HEIGHT })));
  const loaded = places.filter(({ character }) => Object.hasOwn(dotted, character));
  const written = places.filter((place) => place.character !== ' ' && !loaded.includes(place));
  const viewBox = `-2 -2 ${[...rows[0]].length * WIDTH + 3} ${rows.length * HEIGHT + 3}`;
  return h('svg', { viewBox, class: backlight ? 'backlit' : '', role: 'img', 'aria-label': rows.join('\n') },
    h('path', { class: 'unlit', d: places.map(({ x, y }) => `M${x} ${y}h5v8h-5z`).join('') }),
    h('path', { d: loaded.map(({ character, x, y }) => dots(dotted[character], x, y)).join('') }),
    h('g', {}, written.map(({ character, x, y }) => h('text', { x: x + 2.5, y: y + 6.7 }, character))));
}

function dots(lines, left, top) {
  return lines.flatMap((line, y) =>
    [0, 1, 2, 3, 4].map((x) => (line & (16 >> x) ? `M${left + x} ${top + y}h.9v.9h-.9z` : ''))).join('');
}
