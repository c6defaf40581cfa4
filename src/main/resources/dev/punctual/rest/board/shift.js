// One shift's details, and a sick call.

import { call } from './api.js';
import { action, h } from './dom.js';
import { clock, dayName, likely, minutes, percent } from './format.js';
import { factList } from './visit.js';

/** @param {Day} day @param {Shift} shift @param {() => Promise<void>} changed */
export function shiftPanel(day, shift, changed) {
  const route = day.plan.routes.find((each) => each.shiftId === shift.id);
  const { path, mayPlan } = day.context;
  const outages = day.outages.filter((out) => out.shiftId === shift.id);
  const outcome = h('div');
  const now = day.plan.at ?? '';
  const reportOut = async () => {
    const time = Date.parse(now) > Date.parse(shift.start) ? now : shift.start;
    await call('POST', `${path}/events`, { type: 'technicianOut', technicianId: shift.technicianId, time, until: shift.end });
    await changed();
  };
  const takeBack = async () => {
    await Promise.all(outages.map((out) => call('DELETE', `${path}/events/${out.eventId}`)));
    await changed();
  };
  return h('div', {},
    h('h2', {}, day.nameOf(shift.technicianId)),
    h('p', { class: 'quiet' }, `${dayName(shift.start)} ${clock(shift.start)}–${clock(shift.end)}`),
    route && factList([
      ['Visits', String(route.visits.length)], ['Driving', minutes(route.travelMinutes)],
      ['Sets out', clock(route.leaveAt)], ['Ends', likely(route.end)], ['Overtime', `${percent(route.overtimeProbability)} likely`]]),
    day.live && mayPlan && Date.parse(shift.end) > Date.parse(now) && h('div', { class: 'actions' },
      outages.every((out) => Date.parse(out.end) < Date.parse(shift.end))
        && action('Is out for the rest of this shift', 'danger', outcome, reportOut),
      outages.length > 0 && action('Is not out after all', '', outcome, takeBack)),
    outcome);
}
