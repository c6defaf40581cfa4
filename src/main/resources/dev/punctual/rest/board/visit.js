// One request's details, and what moving it would do.

import { call } from './api.js';
import { action, field, figure, fill, h, select, show } from './dom.js';
import { clock, dateOf, dayName, likely, minutes, percent, signed, span, standing, words } from './format.js';

/** @typedef {{preview: (effect?: Effect) => void, changed: () => Promise<void>}} Outcomes */

/** @param {string[][]} facts */
export const factList = (facts) => h('dl', {}, ...facts.flatMap(([name, value]) => [h('dt', {}, name), h('dd', {}, value)]));

/** @param {Day} day @param {string} requestId @param {Move | undefined} move @param {Outcomes} outcomes */
export function visitPanel(day, requestId, move, outcomes) {
  const route = day.plan.routes.find((each) => each.visits.some((visit) => visit.requestId === requestId));
  const visit = route?.visits.find((each) => each.requestId === requestId);
  const left = day.plan.unassigned.find((each) => each.requestId === requestId);
  const name = visit?.name ?? day.requests.get(requestId)?.name;
  const state = visit && standing(visit, day.context.territory.riskThreshold);
  const details = visit ?? day.requests.get(requestId);
  const window = (visit ?? left)?.window;
  return h('div', {},
    h('h2', {}, name ?? requestId),
    h('p', { class: 'quiet' }, name && `${requestId} `, h('span', { class: `badge ${state?.kind}` }, state ? `${state.mark} ${state.text}` : words(left?.reason ?? ''))),
    factList([
      ...details?.address ? [['Address', details.address]] : [],
      ...window ? [['Promised', `${dayName(window.earliestStart)} ${span(window)}`]] : [],
      ...left ? [['Left out', left.detail]] : [],
      ...route && visit ? [
        ['Technician', `${day.nameOf(route.technicianId)}${visit.state === 'onTheWay' ? ', on the way' : ''}`],
        ['Start', likely(visit.start)], ['End', likely(visit.end)],
        ['Takes', `${minutes(visit.duration.meanMinutes)} ± ${Math.round(visit.duration.sdMinutes)}, after ${minutes(visit.travelMinutes)} of driving`],
      ] : [],
      ...Object.entries(details?.attributes ?? {})]),
    day.live && (!visit?.state || visit.state === 'unreported') && mover(day, requestId, move, outcomes));
}

/** @param {Day} day @param {string} requestId @param {Move | undefined} dropped @param {Outcomes} outcomes */
function mover(day, requestId, dropped, outcomes) {
  const result = h('div', { class: 'what-if', 'aria-live': 'polite' });
  const now = Date.parse(day.plan.at ?? '');
  const away = (/** @type {Shift} */ shift) => `${Number(dateOf(shift.start) !== day.date)}${dateOf(shift.start)}${day.nameOf(shift.technicianId)}`;
  const shifts = day.shifts.filter((shift) => Date.parse(shift.end) > now || shift.id === dropped?.shiftId)
    .sort((one, other) => away(one).localeCompare(away(other), 'en', { numeric: true }))
    .map((shift) => [shift.id, `${day.nameOf(shift.technicianId)}, ${dayName(shift.start)} ${clock(shift.start)}`]);
  const shift = select({ name: 'shift', onchange: () => choose(undefined) }, [['', 'Choose a shift'], ...shifts], dropped?.shiftId);
  const place = select({ name: 'position', onchange: () => tryOut() }, []);

  /** @param {number | undefined} position */
  function choose(position) {
    const others = day.plan.routes.find((route) => route.shiftId === shift.value)?.visits.filter((visit) => visit.requestId !== requestId) ?? [];
    const gaps = [['', 'Best place'], ['0', 'First'], ...others.map((visit, index) => [String(index + 1), `After ${clock(visit.start.p50)} ${visit.name ?? visit.requestId}`])];
    fill(place, ...select({}, gaps).options);
    place.value = String(position ?? '');
    tryOut();
  }

  function tryOut() {
    const { path, params } = day.context;
    const move = { requestId, shiftId: shift.value, position: place.value ? Number(place.value) : undefined, at: params.get('at') ?? undefined };
    const choice = () => `${shift.value} ${place.value}`;
    const asked = choice();
    show(result, 'Working out the effect', async () => {
      /** @type {Effect | undefined} */
      const effect = move.shiftId ? await call('POST', `${path}/what-if`, move) : undefined;
      if (result.isConnected && choice() === asked) {
        outcomes.preview(effect);
      }
      const force = Boolean(effect?.violations.length);
      return effect && h('div', {}, describe(effect, requestId), day.context.mayPlan
        && action(force ? 'Move and hold anyway' : 'Move and hold', force ? 'danger' : 'primary', result, async () => {
          await call('POST', `${path}/moves`, { ...move, force });
          await outcomes.changed();
        }));
    });
  }

  if (dropped) {
    choose(dropped.position);
  } else {
    fill(place, h('option', { value: '' }, 'Best place'));
  }
  return h('div', {}, h('h3', {}, 'What if it moved?'), h('div', { class: 'fields' }, field('To', shift), field('Place', place)), result);
}

/** @param {Effect} effect @param {string} requestId */
function describe(effect, requestId) {
  const moved = effect.after.flatMap((route) => route.visits).find((visit) => visit.requestId === requestId);
  const trend = (/** @type {number} */ value, /** @type {number} */ least) => (value >= least ? 'bad' : value <= -least ? 'good' : '');
  return h('div', {},
    moved && h('p', {}, `It would start ${dayName(moved.start.p50)} ${likely(moved.start)}, ${percent(moved.lateProbability)} likely to be late.`),
    h('div', { class: 'figures' },
      figure('min driving', signed(effect.addedTravelMinutes), trend(effect.addedTravelMinutes, 0.5)),
      figure('late visits', signed(effect.addedLateVisits, 2), trend(effect.addedLateVisits, 0.005)),
      figure('min late', signed(effect.addedTardinessMinutes, 1), trend(effect.addedTardinessMinutes, 0.05))),
    effect.violations.length > 0 && h('ul', { class: 'broken' }, ...effect.violations.map((rule) => h('li', {}, `${rule.requestId ?? rule.shiftId}: ${rule.detail}`))));
}
