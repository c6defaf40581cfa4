// What needs a dispatcher's attention: visits at risk, and requests with no place.

import { h } from './dom.js';
import { dayName, isAhead, likely, percent, span, words } from './format.js';

const MOST_LISTED = 200;

/** @param {Day} day @param {Route[]} routes @param {(requestId: string) => void} open */
export function attentionLists(day, routes, open) {
  const threshold = day.context.territory.riskThreshold;
  /** @param {string} requestId @param {string | undefined} name @param {HTMLElement} badge @param {string} text */
  const item = (requestId, name, badge, text) => h('li', {}, h('button', { onclick: () => open(requestId) },
    h('span', { class: 'title' }, h('b', {}, name ?? requestId), name && h('span', { class: 'quiet' }, requestId)), badge, h('span', { class: 'text' }, text)));
  const atRisk = routes.flatMap((route) => route.visits.map((visit) => ({ route, visit })))
    .filter(({ visit }) => isAhead(visit) && visit.lateProbability >= threshold)
    .sort((one, other) => other.visit.lateProbability - one.visit.lateProbability)
    .map(({ route, visit }) => () => item(visit.requestId, visit.name, h('span', { class: 'badge risk' }, `▲ ${percent(visit.lateProbability)}`),
      `${day.nameOf(route.technicianId)} · promised ${visit.window ? span(visit.window) : ''} · starts ${likely(visit.start)}`));
  const unassigned = day.plan.unassigned.toSorted((one, other) => Number(!one.window) - Number(!other.window))
    .map((left) => () => item(left.requestId, day.requests.get(left.requestId)?.name, h('span', { class: 'badge' }, words(left.reason)),
      left.window ? `For ${dayName(left.window.earliestStart)} ${span(left.window)}. ${left.detail}` : left.detail));
  return [
    list('at-risk', 'At risk', atRisk, `No visit of this day is ${percent(threshold)} likely to be late.`),
    list('unassigned', 'Unassigned', unassigned, 'Every request has a place.'),
    day.plan.warnings.length > 0 && list('warnings', 'Warnings', day.plan.warnings.map((text) => () => h('li', { class: 'quiet' }, text)), ''),
  ];
}

/** @param {string} kind @param {string} title @param {(() => HTMLElement)[]} items @param {string} none */
function list(kind, title, items, none) {
  return h('section', { class: kind }, h('h2', {}, title, h('span', { class: 'count' }, String(items.length))),
    items.length ? h('ul', {}, ...items.slice(0, MOST_LISTED).map((draw) => draw())) : h('p', { class: 'quiet' }, none),
    items.length > MOST_LISTED && h('p', { class: 'quiet' }, `The export lists ${items.length - MOST_LISTED} more.`));
}
