// The hands that meddle with a simulated panel.

import { mayOperate, post } from '../actions.js';
import { ask } from '../dialogs.js';
import { h } from '../dom.js';
import { componentName, roundUp, sentence } from '../format.js';
import { button, card, tag } from '../parts.js';
import { state } from '../state.js';

/** Longer than a button's usual debounce time. */
const SHORTEST_PRESS = 150;

const sliderRanges = new Map();
const unsentValues = new Map();
let queue = Promise.resolve();

/** Requests go one after another, so that a release cannot overtake its press. */
function inTurn(work) {
  queue = queue.then(work);
}

export function isHeld({ name }) {
  return state.simulation.heldSignals.includes(name);
}

/** While a slider is dragged, only its newest value is sent. */
function setSignal(name, value) {
  if (!unsentValues.has(name)) {
    inTurn(() => {
      const newest = unsentValues.get(name);
      unsentValues.delete(name);
      return post('simulation/signal', { name, value: newest });
    });
  }
  unsentValues.set(name, value);
}

function releaseButton(signal) {
  return button('Release', () => setSignal(signal.name, 'release'), {
    disabled: !isHeld(signal),
    'aria-label': `Release ${signal.name}`,
  });
}

export function signalSlider(signal) {
  const { name, value, range, states } = signal;
  if (states || (value === null && signal.text !== undefined)) {
    return signalControls(signal);
  }
  const known = sliderRanges.get(name);
  if (range) {
    sliderRanges.set(name, { min: range.low, max: range.high, step: (range.high - range.low) / 100 });
  } else if (!known || value < known.min || value > known.max) {
    const max = roundUp(2 * Math.abs(value) || 1);
    sliderRanges.set(name, { min: value < 0 ? -max : 0, max, step: max / 100 });
  }
  return h('div', { key: 'slider', class: 'slider' },
    h('input', {
      type: 'range',
      ...sliderRanges.get(name),
      value: value ?? 0,
      'aria-label': `Move ${name}`,
      oninput: (event) => setSignal(name, event.target.value),
    }),
    releaseButton(signal));
}

export function signalControls(signal) {
  const onsubmit = (event) => {
    event.preventDefault();
    setSignal(signal.name, event.target.elements.held.value);
  };
  return h('form', { class: 'actions', onsubmit },
    h('input', {
      name: 'held',
      type: 'text',
      required: true,
      placeholder: 'Value',
      'aria-label': `Value for ${signal.name}`,
    }),
    h('button', {}, 'Hold'),
    button('Make bad', () => setSignal(signal.name, 'bad')),
    releaseButton(signal));
}

function partOf(device) {
  return state.simulation.parts.find(({ kind, name }) => kind === device.kind && name === device.name);
}

export function chipButtons(device) {
  const part = partOf(device);
  const upset = (label, path, key) => button(label, () => post(`simulation/${path}`, { name: device.name }), { key });
  return part && [
    device.picture.type === 'lamps' && device.kind !== 'pins'
      && button('Open LED…', () => mayOperate() && openLed(device)),
    upset('Glitch', 'glitch', 'supply'),
    part.unplugged ? upset('Plug in', 'plug', 'cable') : upset('Unplug', 'unplug', 'cable'),
  ];
}

/** What has been done to a chip, so that nobody takes it for the runtime's doing. */
export function chipUpsets(device) {
  const part = partOf(device);
  const mend = ({ name, place }) => post('simulation/inject', { name: device.name, fault: name, place, mend: true });
  return part && [
    part.unplugged && tag('Unplugged', 'manual'),
    part.faults.map((fault) => button(`Mend ${fault.name} ${fault.place}`, () => mend(fault), { class: 'manual' })),
  ];
}

function openLed({ name, picture }) {
  ask({
    title: `Open an LED of ${name}`,
    content: [
      h('p', {}, 'The lamp stays dark, as if its wire had broken.'),
      h('label', {}, 'Channel',
        h('select', { name: 'place' }, picture.lamps.map(({ legend }, channel) =>
          h('option', { value: channel }, `${channel} ${legend}`)))),
    ],
    verb: 'Open it',
    onConfirm: ({ place }) => post('simulation/inject', { name, fault: 'open', place }),
  });
}

export function contactsCard() {
  const parts = state.simulation.parts.filter(({ contacts }) => contacts.length);
  const groupOf = (part) => (part.kind === 'sensor' ? 'sensors' : componentName(part));
  const groups = [...new Set(parts.map(groupOf))];
  return parts.length > 0 && card({ title: 'Buttons', aside: 'Simulated contacts' },
    groups.map((group) =>
      h('div', { key: group, class: 'contacts', role: 'group', 'aria-label': group },
        groups.length > 1 && h('small', {}, group),
        parts.filter((part) => groupOf(part) === group)
          .flatMap((part) => part.contacts.map((contact) => contactButton(part, contact))))));
}

/** A button, by its key or its sensor's name, is closed for as long as it is held down. Any other contact is a switch. */
function contactButton({ name }, { key, high, restsHigh }) {
  const closed = high !== restsHigh;
  const set = (close) => post('simulation/input', { name, key, level: close === restsHigh ? 'low' : 'high' });
  const attributes = { class: 'contact', 'aria-pressed': String(closed) };
  if (!key.startsWith('button.') && !name.endsWith('-button')) {
    return button(name, () => set(!closed), attributes);
  }
  const pressUntil = (released) => mayOperate() && inTurn(async () => {
    await set(true);
    await Promise.all([released, new Promise((elapsed) => setTimeout(elapsed, SHORTEST_PRESS))]);
    await set(false);
  });
  const pointerLifts = () => new Promise((lifted) =>
    ['pointerup', 'pointercancel', 'blur'].forEach((type) => addEventListener(type, lifted, { once: true })));
  const byKeyboard = (event) => event.detail === 0 && pressUntil();
  return button(sentence(key.startsWith('button.') ? key.slice('button.'.length) : name.slice(0, -'-button'.length).replaceAll('-', ' ')), byKeyboard, {
    ...attributes,
    onpointerdown: (event) => event.button === 0 && pressUntil(pointerLifts()),
  });
}
