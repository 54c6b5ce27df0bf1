import { post } from '../actions.js';
import { drawCharacters } from '../devices/characters.js';
import { drawGamma } from '../devices/gamma.js';
import { drawLamps } from '../devices/lamps.js';
import { drawMatrix } from '../devices/matrix.js';
import { drawSegments } from '../devices/segments.js';
import { h } from '../dom.js';
import { componentName, moment, sentence } from '../format.js';
import { button, card, condition, nothing, reason, tag } from '../parts.js';
import { isLive, state } from '../state.js';
import { signalsCard } from './signals.js';
import { chipButtons, chipUpsets, contactsCard } from './simulator.js';

/** In the order in which the devices are laid out. */
const DRAWINGS = {
  matrix: drawMatrix,
  characters: drawCharacters,
  segments: drawSegments,
  lamps: drawLamps,
  gamma: drawGamma,
  unknown: () => nothing('This page cannot draw this device.'),
};
const RECENT_EVENTS = 6;
const picturesDrawn = new WeakMap();

export function panelView() {
  const order = ({ picture }) => Object.keys(DRAWINGS).indexOf(picture.type);
  const devices = state.devices.map((name) => state.device.get(name)).sort((one, other) => order(one) - order(other));
  return [
    h('div', { key: 'devices', class: 'devices' },
      devices.length
        ? devices.map(deviceCard)
        : card({ title: 'Devices' }, nothing('No device is running. Components says why, if one is configured.'))),
    h('div', { key: 'side', class: 'side' }, signalsCard(), contactsCard(), recentEvents()),
  ];
}

function deviceCard(device) {
  const { name, kind, picture } = device;
  const command = (label, path) => button(label, () => post(`devices/${path}`, { name }), { key: 'cover' });
  return h('section', { key: name, class: `card device ${picture.type}`, 'aria-label': name },
    h('header', {},
      h('h2', {}, name, h('small', {}, kind.toUpperCase())),
      h('div', { class: 'aside' },
        device.held && tag('Held by an operator', 'manual'),
        chipUpsets(device),
        device.simulated ? 'From the simulator' : picture.readBack ? 'As last read back' : 'As last sent')),
    h('div', { key: 'well', class: 'well' },
      drawing(picture),
      !isLive() && h('p', { class: 'veil' }, 'No live picture')),
    device.state !== 'ok' && h('div', { key: 'trouble', class: 'trouble' },
      condition(device.state),
      h('div', {}, reason(device.reason))),
    h('footer', {},
      h('p', {}, picture.type === 'gamma' ? gammaRemark(picture) : usage(name)),
      h('div', { class: 'actions' },
        picture.type !== 'gamma' && (device.held ? command('Release', 'release') : command('Test', 'test')),
        chipButtons(device))));
}

function drawing(picture) {
  if (!picturesDrawn.has(picture)) {
    picturesDrawn.set(picture, DRAWINGS[picture.type](picture));
  }
  return picturesDrawn.get(picture);
}

function usage(name) {
  const users = new Set(state.bindings.filter(({ uses, as }) => uses === name && as !== 'Signal').map(componentName));
  return users.size ? `Used by ${[...users].join(', ')}` : 'No application uses it';
}

function gammaRemark({ floating, curves, shownBank }) {
  if (floating) {
    return 'Outputs are off';
  }
  return curves.length > 1 && shownBank ? `Outputs on, bank ${shownBank}` : 'Outputs on';
}

function recentEvents() {
  const events = state.journal.slice(-RECENT_EVENTS).reverse();
  return state.alarms.monitors.length > 0 && card({ title: 'Journal', aside: h('a', { href: '#alarms' }, 'More') },
    events.length
      ? h('ol', { class: 'events' }, events.map((event) =>
        h('li', { key: `${event.monitor} ${event.id}` },
          h('time', {}, moment(event.time)),
          h('strong', {}, event.text || event.alarm),
          h('span', {}, sentence(event.event)))))
      : nothing('Nothing has happened yet.'));
}
