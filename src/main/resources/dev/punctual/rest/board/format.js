// Figures and times as a dispatcher reads them. The API gives times in the territory's zone, whatever the browser's is.

export const MINUTE = 60_000;

/** @param {string} time */
export const clock = (time) => time.slice(11, 16);

/** @param {string} time */
export const dateOf = (time) => time.slice(0, 10);

/** @param {string} time a date, or a time on it */
export const dayName = (time) =>
  new Date(dateOf(time)).toLocaleDateString('en-GB', { weekday: 'short', day: 'numeric', month: 'short', timeZone: 'UTC' });

/** @param {string} time */
export const moment = (time) => `${dayName(time)} ${clock(time)}`;

/** @param {TimeWindow} window */
export const span = (window) => `${clock(window.earliestStart)}–${clock(window.latestStart)}`;

/** @param {Spread} time */
export const likely = (time) =>
  clock(time.p10) === clock(time.p90) ? clock(time.p50) : `${clock(time.p50)} (${clock(time.p10)}–${clock(time.p90)})`;

/** @param {string} date @param {number} days */
export const plusDays = (date, days) => dateOf(new Date(Date.parse(date) + days * 1440 * MINUTE).toISOString());

/** The zone's date and clock at an instant, written as the API writes them.
 * @param {number} millis @param {string} zone */
export function local(millis, zone) {
  // Java writes a fixed offset in ways that browsers do not know.
  const timeZone = zone === 'Z' ? 'UTC' : zone.replace(/^(UTC|GMT|UT)(?=[+-])/, '');
  return new Date(millis).toLocaleString('sv-SE', { timeZone }).replace(' ', 'T');
}

/**
 * Formats a probability. Only a certain outcome is shown as 0% or 100%.
 * @param {number} share
 */
export function percent(share) {
  const rounded = Math.round(100 * share);
  if (rounded === 0 && share > 1e-9) {
    return '<1%';
  }
  return rounded === 100 && share < 1 - 1e-9 ? '>99%' : `${rounded}%`;
}

/** @param {number} value */
export function minutes(value) {
  const whole = Math.round(value);
  return whole < 120 ? `${whole} min` : `${Math.floor(whole / 60)} h ${String(whole % 60).padStart(2, '0')}`;
}

/** @param {number} value @param {number} decimals */
export function signed(value, decimals = 0) {
  const size = Math.abs(value).toFixed(decimals);
  return Number(size) === 0 ? size : `${value < 0 ? '−' : '+'}${size}`;
}

/** `tooRisky` becomes "Too risky".
 * @param {string} code */
export const words = (code) => code.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`).replace(/^./, (first) => first.toUpperCase());

/** @param {Visit} visit */
export const isAhead = (visit) => !visit.state || visit.state === 'onTheWay';

/** The symbol for each state of a visit, so that colour is never the only cue. */
const MARKS = { finished: '✓', started: '▶', paused: '‖', unreported: '?', risk: '▲', watch: '◆', safe: '' };

/** @param {Visit} visit @param {number} threshold */
export function standing(visit, threshold) {
  const probability = visit.lateProbability;
  const ahead = probability >= threshold ? 'risk' : probability >= threshold / 2.5 ? 'watch' : 'safe';
  const kind = !visit.state || visit.state === 'onTheWay' ? ahead : visit.state;
  const text = isAhead(visit) ? `${percent(probability)} late` : words(kind);
  return { kind, mark: MARKS[kind], text };
}
