const two = (number) => String(number).padStart(2, '0');

/** In the browser's zone. */
export function timeOfDay(iso) {
  const time = new Date(iso);
  return `${two(time.getHours())}:${two(time.getMinutes())}:${two(time.getSeconds())}`;
}

/** With the date, unless it is today's. */
export function moment(iso) {
  const time = new Date(iso);
  const date = `${time.getFullYear()}-${two(time.getMonth() + 1)}-${two(time.getDate())} `;
  return (time.toDateString() === new Date().toDateString() ? '' : date) + timeOfDay(iso);
}

/** Whole numbers as they are, and others to four digits, which is enough for a glance. */
export function number(value, decimals) {
  if (decimals !== undefined) {
    // Unlike toFixed, this rounds 1.005 up as the displays do.
    const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
    return value.toLocaleString('en', { ...digits, useGrouping: false }).replace(/^-(?=[0.]+$)/, '');
  }
  if (Number.isInteger(value)) {
    return String(value);
  }
  return Math.abs(value) < 1000 ? value.toPrecision(4) : value.toFixed(1);
}

export function unit(text) {
  return text === 'C' || text === 'F' ? `°${text}` : text;
}

export function sentence(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function count(amount, noun) {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

export function componentName({ kind, name }) {
  return kind === name ? kind : `${kind} ${name}`;
}

/** The least of 1, 2 and 5 times a power of ten that reaches the value. */
export function roundUp(value) {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * [1, 2, 5, 10].find((factor) => factor * power >= value);
}
