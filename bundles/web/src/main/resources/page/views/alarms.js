import { download, mayOperate, post } from '../actions.js';
import { ask } from '../dialogs.js';
import { h } from '../dom.js';
import { moment, sentence } from '../format.js';
import { button, card, mark, nothing, table, titled } from '../parts.js';
import { search } from '../search.js';
import { state } from '../state.js';

const SHELVES = [[300, '5 minutes'], [1800, '30 minutes'], [7200, '2 hours'], [28800, '8 hours'], [86400, '1 day']];

export function standingAlarms() {
  return state.alarms.alarms.filter(({ phase }) => phase !== 'normal');
}

export function alarmState(alarm) {
  const stands = alarm.phase !== 'normal';
  const words = [
    alarm.active ? 'active' : stands ? 'cleared' : alarm.confirmed && 'normal',
    stands && (alarm.acknowledged ? (awaitsReset(alarm) ? 'awaits reset' : 'acknowledged') : 'unacknowledged'),
    alarm.phase.startsWith('first') && 'first out',
    alarm.shelved && `shelved until ${moment(alarm.shelvedUntil)}`,
    alarm.chattering && 'chattering',
    alarm.suppressed && 'suppressed',
    !alarm.confirmed && 'no reading',
  ];
  return sentence(words.filter(Boolean).join(', '));
}

function awaitsReset({ phase, acknowledged, active }) {
  return phase !== 'normal' && acknowledged && (!active || phase.startsWith('first'));
}

/** Its key is the alarm's, so a press that began on one alarm cannot end on another. */
export function acknowledgeButton({ name, monitor, acknowledged }) {
  return !acknowledged && button('Acknowledge', () => post('alarms/acknowledge', { name, monitor }), {
    key: `${monitor} ${name}`,
    class: 'primary',
    'aria-label': `Acknowledge ${name}`,
  });
}

export function alarmsView() {
  const { monitors, alarms } = state.alarms;
  if (!monitors.length) {
    return card({ title: 'Alarms' },
      nothing('No monitor is running. A file such as fascia.monitor-panel.cfg adds one.'));
  }
  const forAll = (label, path, needed) =>
    button(label, () => post(`alarms/${path}`), { disabled: !alarms.some(needed) });
  const { shown, field, remark } = search(alarms, ({ name, text }) => `${name} ${text}`);
  const aside = [
    field,
    forAll('Silence', 'silence', (alarm) => alarm.sounding),
    forAll('Acknowledge all', 'acknowledge', (alarm) => !alarm.acknowledged),
    forAll('Reset', 'reset', awaitsReset),
  ];
  return [
    card({ title: 'Alarms', aside },
      alarms.length
        ? table(['Priority', 'Alarm', 'State', 'Since', 'Actions'], shown.map(row))
        : nothing('No alarm is listed, and no built-in one stands.'),
      remark),
    journal(),
  ];
}

function row(alarm) {
  const { name, monitor } = alarm;
  const stands = alarm.phase !== 'normal';
  const source = state.alarms.monitors.length > 1 ? `${name} (${monitor})` : name;
  return [
    { key: `${monitor} ${name}`, class: stands ? `stands ${alarm.priority}` : 'normal', 'data-name': name },
    h('span', { class: 'condition' }, mark(alarm.priority, { stands }), sentence(alarm.priority)),
    titled(alarm.text || name, [source, alarm.detail].filter(Boolean).join(' · ')),
    alarmState(alarm),
    alarm.since && moment(alarm.since),
    [
      acknowledgeButton(alarm),
      alarm.shelved
        ? button('Unshelve', () => post('alarms/unshelve', { name, monitor }), { 'aria-label': `Unshelve ${name}` })
        : button('Shelve…', () => mayOperate() && shelve(alarm), { 'aria-label': `Shelve ${name}` }),
    ],
  ];
}

function shelve({ name, monitor, text }) {
  const longest = state.alarms.monitors.find((known) => known.name === monitor).longestShelfSeconds;
  const allowed = SHELVES.filter(([seconds]) => seconds <= longest);
  const choices = allowed.length ? allowed : [[longest, `${longest} seconds`]];
  ask({
    title: `Shelve ${text || name}`,
    content: [
      h('p', {}, 'It leaves the lamps, the horn and the display, and comes back by itself.'),
      h('label', {}, 'For',
        h('select', { name: 'duration' },
          choices.map(([seconds, label]) => h('option', { value: `${seconds}s` }, label)))),
    ],
    verb: 'Shelve',
    onConfirm: ({ duration }) => post('alarms/shelve', { name, monitor, duration }),
  });
}

function journal() {
  const rows = [...state.journal].reverse().map((event) => [
    { key: `${event.monitor} ${event.id}` },
    moment(event.time),
    sentence(event.event),
    event.text || event.alarm,
    event.detail,
    event.by,
  ]);
  return card({ title: 'Journal', aside: button('Download CSV', () => download('journal.csv', 'journal.csv')) },
    rows.length ? table(['Time', 'Event', 'Subject', 'Detail', 'By'], rows) : nothing('Nothing has happened yet.'));
}
