// A row for each shift of a day: drives, breaks, visits, their windows and the spread of their starts.

import { empty, h } from './dom.js';
import { draggable } from './drag.js';
import { MINUTE, clock, dateOf, isAhead, likely, local, minutes, percent, span, standing } from './format.js';

const HOUR = 60 * MINUTE;
const WINDOW_LANES = 3;

/**
 * @typedef {object} Handlers
 * @property {string | undefined} selected
 * @property {Set<string>} changed the shifts that show a what-if
 * @property {(requestId: string, move?: Move) => void} open
 * @property {(shift: Shift) => void} openShift
 */

/** Converts times to horizontal positions on the timeline. */
class Scale {
  /** @param {Shift[]} shifts @param {Route[]} routes @param {string} zone */
  constructor(shifts, routes, zone) {
    const times = [
      ...shifts.flatMap((shift) => [shift.start, shift.end]),
      ...routes.flatMap((route) => [route.end.p50, route.visits[0]?.start.p10 ?? route.start]),
    ].map(Date.parse);
    const first = Math.min(...times);
    this.from = first - Number(local(first, zone).slice(14, 16)) * MINUTE - (first % MINUTE);
    this.hours = Math.ceil((Math.max(...times) - this.from) / HOUR + 0.01);
  }

  /** @param {string | number} time */
  share(time) {
    return Math.min(1, Math.max(0, ((typeof time === 'string' ? Date.parse(time) : time) - this.from) / (this.hours * HOUR)));
  }

  /** @param {string | number} from @param {string | number} to */
  between(from, to) {
    return { left: `${100 * this.share(from)}%`, width: `${100 * Math.max(0, this.share(to) - this.share(from))}%` };
  }

  /** @param {string} kind @param {string | number} from @param {string | number} to @param {string} [text] */
  mark(kind, from, to, text) {
    return h('div', { class: kind, style: this.between(from, to) }, text);
  }
}

/** @param {Day} day @param {Route[]} routes @param {Handlers} handlers */
export function timeline(day, routes, handlers) {
  const known = new Set(day.shifts.map((shift) => shift.id));
  const gone = routes.filter((route) => !known.has(route.shiftId))
    .map((route) => ({ id: route.shiftId, technicianId: route.technicianId, start: route.start, end: route.end.p50 }));
  /** @type {Shift[]} */
  const shifts = [...day.shifts.filter((shift) => dateOf(shift.start) === day.date), ...gone]
    .sort((one, other) => day.nameOf(one.technicianId).localeCompare(day.nameOf(other.technicianId), 'en', { numeric: true }));
  if (shifts.length === 0) {
    return empty('Nobody is on shift on this day.');
  }
  const zone = day.context.territory.timeZone;
  const scale = new Scale(shifts, routes, zone);
  const now = day.plan.at ? scale.share(day.plan.at) : 0;
  const hours = Array.from({ length: scale.hours }, (_, hour) => scale.from + hour * HOUR);
  const byShift = new Map(routes.map((route) => [route.shiftId, route]));
  return h('div', { class: now > 0 && now < 1 ? 'rows today' : 'rows', onkeydown: moveFocus, style: { '--hours': String(scale.hours), '--now': `${100 * now}%` } },
    h('div', { class: 'row axis' }, h('div', { class: 'who' }, 'Technician'),
      h('div', { class: 'track' }, ...hours.map((hour) => scale.mark('hour', hour, hour + HOUR, clock(local(hour, zone)))))),
    ...shifts.map((shift) => row(day, scale, shift, byShift.get(shift.id), handlers)),
    legend(day.context.territory.riskThreshold));
}

/**
 * @param {Day} day
 * @param {Scale} scale
 * @param {Shift} shift
 * @param {Route | undefined} route
 * @param {Handlers} handlers
 */
function row(day, scale, shift, route, handlers) {
  const outages = day.outages.filter((out) => out.shiftId === shift.id);
  const overtime = route && route.overtimeProbability >= day.context.territory.riskThreshold;
  const load = route ? `${route.visits.length} · ${minutes(route.travelMinutes)} driving` : 'No visits';
  return h('div', { class: handlers.changed.has(shift.id) ? 'row preview' : 'row' },
    h('button', { class: 'who', 'data-who': shift.id, style: { '--colour': day.colourOf(shift.technicianId) }, onclick: () => handlers.openShift(shift) },
      h('b', {}, day.nameOf(shift.technicianId)), h('span', {}, load),
      overtime && h('span', { class: 'bad' }, `▲ ${percent(route.overtimeProbability)} overtime`)),
    h('div', { class: 'track', 'data-shift': shift.id },
      scale.mark('shift', shift.start, shift.end),
      ...(shift.absences ?? []).map((away) => scale.mark('away', away.start, away.end, 'Away')),
      ...outages.map((out) => scale.mark('away', out.start, out.end, 'Out')),
      ...(route ? routeMarks(day, scale, route, handlers) : [])));
}

/** @param {Day} day @param {Scale} scale @param {Route} route @param {Handlers} handlers */
function routeMarks(day, scale, route, handlers) {
  const drive = (/** @type {string} */ end, /** @type {number} */ length) => scale.mark('drive', Date.parse(end) - length * MINUTE, end);
  const home = route.visits.reduce((left, visit) => left - visit.travelMinutes, route.travelMinutes);
  return [
    drive(route.end.p50, home),
    // A drive is drawn as ending at the visit's start, with any wait before it. If there is a break, it ends on
    // arrival.
    ...route.visits.map((visit, position) =>
      drive((route.breaks.some((rest) => rest.afterVisits === position) ? visit.arrival : visit.start).p50, visit.travelMinutes)),
    ...route.breaks.map((rest) => scale.mark('break', rest.start.p50, Date.parse(rest.start.p50) + rest.minutes * MINUTE, 'Break')),
    ...route.visits.map((visit, position) => visitMarks(day, scale, visit, position, handlers)),
  ];
}

/** @param {Day} day @param {Scale} scale @param {Visit} visit @param {number} position @param {Handlers} handlers */
function visitMarks(day, scale, visit, position, handlers) {
  const { kind, mark, text } = standing(visit, day.context.territory.riskThreshold);
  const { requestId, window } = visit;
  const label = [visit.name, requestId, window && `window ${span(window)}`, `start ${likely(visit.start)}`, text].filter(Boolean).join(', ');
  const bar = h('button', {
    class: `visit ${kind}`, style: scale.between(visit.start.p50, visit.end.p50), 'data-request': requestId,
    title: label, 'aria-label': label, onclick: () => handlers.open(requestId),
  }, h('b', {}, kind === 'risk' || kind === 'watch' ? `${mark} ${percent(visit.lateProbability)}` : `${mark} ${clock(visit.start.p50)}`),
  h('span', {}, visit.name ?? requestId));
  if (day.live && (!visit.state || visit.state === 'unreported')) {
    draggable(bar, (shiftId, before) => handlers.open(requestId, { requestId, shiftId, position: before }));
  }
  return h('div', { class: `stop ${kind}${requestId === handlers.selected ? ' selected' : ''}`, style: { '--lane': String(position % WINDOW_LANES), '--odd': String(position % 2) } },
    window && scale.mark('window', window.earliestStart, window.latestStart),
    isAhead(visit) && visit.start.p10 !== visit.start.p90 && scale.mark('spread', visit.start.p10, visit.start.p90),
    bar);
}

/** @param {number} threshold */
function legend(threshold) {
  const entry = (/** @type {string} */ kind, /** @type {string} */ mark, /** @type {string} */ text) => h('span', {}, h('i', { class: kind }, mark), text);
  return h('div', { class: 'legend' },
    entry('visit risk', '▲', `${percent(threshold)} late or more`), entry('visit watch', '◆', `${percent(threshold / 2.5)} or more`),
    entry('visit started', '▶', 'Started'), entry('visit finished', '✓', 'Finished'), entry('visit unreported', '?', 'No report'),
    entry('spread', '', '80% of starts'), entry('window', '', 'Window'), entry('drive', '', 'Drive'));
}

/** The arrow keys go from visit to visit, and from row to row.
 * @param {KeyboardEvent} event */
function moveFocus(event) {
  const bar = event.target;
  if (!(bar instanceof HTMLElement) || !bar.matches('button.visit') || !event.key.startsWith('Arrow')) {
    return;
  }
  event.preventDefault();
  const tracks = [...document.querySelectorAll('.track[data-shift]')]
    .map((track) => /** @type {HTMLElement[]} */ ([...track.querySelectorAll('button.visit')])).filter((bars) => bars.length > 0);
  const own = tracks.findIndex((bars) => bars.includes(bar));
  const step = event.key === 'ArrowRight' || event.key === 'ArrowDown' ? 1 : -1;
  const distance = (/** @type {HTMLElement} */ other) => Math.abs(other.offsetLeft - bar.offsetLeft);
  const next = event.key === 'ArrowLeft' || event.key === 'ArrowRight'
    ? tracks[own]?.[(tracks[own]?.indexOf(bar) ?? 0) + step]
    : tracks[own + step]?.toSorted((one, other) => distance(one) - distance(other))[0];
  next?.focus();
}
