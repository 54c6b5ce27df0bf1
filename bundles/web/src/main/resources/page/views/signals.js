import { h } from '../dom.js';
import { componentName, number, unit } from '../format.js';
import { TREND_SAMPLES } from '../link.js';
import { card, condition, nothing, table, tag, titled } from '../parts.js';
import { search } from '../search.js';
import { isLive, state } from '../state.js';
import { isHeld, signalControls, signalSlider } from './simulator.js';

const ON_THE_PANEL = 6;
const trendsDrawn = new WeakMap();

export function signalsView() {
  const { signals, simulation } = state;
  const columns = ['Signal', 'Value', 'Last two minutes', 'Quality', ...(simulation.simulated ? ['Simulate'] : [])];
  const users = new Map();
  for (const binding of state.bindings.filter(({ as }) => as === 'Signal')) {
    users.set(binding.uses, [...(users.get(binding.uses) ?? []), componentName(binding)]);
  }
  const row = (signal) => [
    { key: signal.name, 'data-name': signal.name },
    titled(signal.name, remarks(signal, users.get(signal.name))),
    reading(signal),
    trend(signal),
    [condition(signal.quality), heldTag(signal), signal.reason && h('small', {}, signal.reason)],
    ...(simulation.simulated ? [signalControls(signal)] : []),
  ];
  const { shown, field, remark } = search(signals, ({ name, label = '', quality }) => `${name} ${label} ${quality}`);
  return card({ title: 'Signals', aside: field },
    signals.length ? table(columns, shown.map(row)) : nothing('No source of signals is running.'),
    remark);
}

/** The first few, for beside the devices. */
export function signalsCard() {
  const { signals } = state;
  const aside = signals.length > ON_THE_PANEL
    ? h('a', { href: '#signals' }, `All ${signals.length}`)
    : 'Last two minutes';
  return signals.length > 0 && card({ title: 'Signals', aside },
    h('ul', { class: 'gauges' }, signals.slice(0, ON_THE_PANEL).map((signal) =>
      h('li', { key: signal.name },
        h('div', { key: 'value', class: 'gauge' },
          h('span', { class: 'name' }, signal.label ?? signal.name, heldTag(signal)),
          signal.quality !== 'good' && condition(signal.quality),
          reading(signal)),
        trend(signal),
        state.simulation.simulated && signalSlider(signal)))));
}

function remarks({ label }, users) {
  return [label, users && `Used by ${users.join(', ')}`].filter(Boolean).join('. ');
}

function heldTag(signal) {
  return isHeld(signal) && tag('Held', 'manual');
}

function reading(signal) {
  const { value, text, decimals, quality } = signal;
  const known = isLive() && quality === 'good';
  return h('span', { key: 'reading', class: 'reading', title: known && String(value ?? text) },
    h('b', {}, known ? text ?? number(value, decimals) : '– – –'),
    text === undefined && unit(signal.unit));
}

function trend({ name, range }) {
  const samples = state.trends.get(name) ?? [];
  if (!trendsDrawn.has(samples)) {
    trendsDrawn.set(samples, drawTrend(samples, range));
  }
  return trendsDrawn.get(samples);
}

/** Where there was no good value, the line has a gap. A range is widened to hold every value. */
function drawTrend(samples, range) {
  const good = samples.filter((sample) => sample !== null);
  const extent = range ? [...good, range.low, range.high] : good;
  const [low, high] = [Math.min(...extent), Math.max(...extent)];
  const y = (sample) => (high > low ? 38 - (36 * (sample - low)) / (high - low) : 20).toFixed(1);
  const path = samples.map((sample, index) => {
    const joined = (samples[index - 1] ?? null) !== null;
    return sample === null ? '' : `${joined ? 'L' : 'M'}${TREND_SAMPLES - samples.length + index} ${y(sample)}h0`;
  });
  const label = good.length ? `Trend between ${number(low)} and ${number(high)}` : 'No trend';
  return h('div', { key: 'trend', class: 'trend', role: 'img', 'aria-label': label },
    h('svg', { viewBox: `0 0 ${TREND_SAMPLES} 40`, preserveAspectRatio: 'none' }, h('path', { d: path.join('') })),
    h('span', {}, good.length > 0 && [h('i', {}, number(high)), h('i', {}, number(low))]));
}
