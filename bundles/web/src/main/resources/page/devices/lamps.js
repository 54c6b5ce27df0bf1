import { h } from '../dom.js';

const MODES = {
  off: '', steady: 'steady', slow: 'slow flash', fast: 'fast flash', intermittent: 'intermittent', wink: 'wink',
};

/** Each lamp shows its level at this instant, so it flashes only for as long as the real one does. */
export function drawLamps({ lamps }) {
  return h('ol', {}, lamps.map(({ brightness, mode, legend, colour }, channel) =>
    h('li', { class: mode === 'off' ? '' : 'on', title: legend, 'data-colour': colour ?? 'amber' },
      h('svg', { viewBox: '-12 -12 24 24', 'aria-hidden': 'true' },
        h('circle', { class: 'unlit', r: 10 }),
        h('g', { class: 'lit', opacity: brightness / 100 },
          h('circle', { r: 9.5 }),
          h('circle', { class: 'core', r: 4.5 }))),
      h('div', {},
        h('small', {}, `${channel} ${MODES[mode]}`),
        legend && h('span', {}, legend)))));
}
