// A run's plan beside the current one, and the way to publish it.

import { all, call, get, namer } from './api.js';
import { action, card, failure, h, table } from './dom.js';
import { exportMenu } from './export.js';
import { minutes, moment, signed, words } from './format.js';

const MOST_LISTED = 300;

/** @type {[string, (summary: Summary) => number, (value: number) => string][]} */
const TOTALS = [
  ['Served', (summary) => summary.served, String],
  ['Unassigned', (summary) => summary.unserved, String],
  ['Driving', (summary) => summary.travelMinutes, minutes],
  ['Lateness and overtime, expected', (summary) => summary.expectedTardinessMinutes, minutes],
];

/** @param {Context} context @param {Run} run @param {string} planId */
export async function comparison(context, run, planId) {
  const path = `${context.path}/plans/${planId}`;
  /** @type {Territory} */
  const { currentPlanId } = (await all('territories')).find((each) => each.id === context.territory.id);
  const isCurrent = currentPlanId === planId;
  /** @type {[Changes, Named[]]} */
  const [changes, technicians] = await Promise.all([get(`${path}/changes`, { since: currentPlanId ? undefined : planId }), all(`${context.path}/technicians`)]);
  const compared = Boolean(currentPlanId) && !isCurrent;
  // A replan is compared with the live view, which is how the day would go without it, not with the morning's plan.
  /** @type {Summary} */
  const before = compared && run.replan ? (await get(`${context.path}/live`, { at: run.at })).summary : changes.before;
  const outcome = h('div');
  return card(isCurrent ? 'The current plan' : 'The new plan',
    table(compared ? ['', 'Current', 'New', 'Change'] : ['', 'Total'], TOTALS.map(([name, read, write]) => (compared
      ? [name, write(read(before)), write(read(changes.after)), signed(read(changes.after) - read(before))]
      : [name, write(read(changes.after))]))),
    changes.after.served === 0 && failure('This plan has no visits. Are there shifts and open requests on its days?'),
    h('div', { class: 'actions' },
      context.mayPlan && !isCurrent && changes.after.served > 0 && action('Publish', 'primary', outcome, async () => {
        await call('POST', `${path}/publish`);
        location.hash = context.link('day');
      }),
      h('a', { class: 'button', href: context.link('day', isCurrent ? {} : { plan: planId, run: run.id }) }, 'View on the board'),
      exportMenu(context, planId, outcome)),
    outcome,
    compared && changeList(changes, namer(technicians)));
}

/** @param {Changes} changes @param {(id: string) => string} nameOf */
function changeList({ changes, unchanged }, nameOf) {
  const slot = (/** @type {Slot | undefined} */ where) => (where ? `${nameOf(where.technicianId)}, ${moment(where.start)}` : '–');
  return h('div', { class: 'changes' },
    h('h3', {}, `Visits that change: ${changes.length}. Visits that stay: ${unchanged}.`),
    changes.length > 0 && table(['Request', 'Change', 'Before', 'After'], changes.slice(0, MOST_LISTED).map((change) =>
      [change.requestId, h('span', { class: `badge ${change.kind}` }, words(change.kind)), slot(change.before), slot(change.after)])),
    changes.length > MOST_LISTED && h('p', { class: 'quiet' }, `The first ${MOST_LISTED} are listed.`));
}
