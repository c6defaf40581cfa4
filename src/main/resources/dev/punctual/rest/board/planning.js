// The planning page: upload files, start a run, and publish its plan.

import { all, call, get } from './api.js';
import { card, empty, field, fill, form, h, show, table } from './dom.js';
import { dateOf, dayName, local, moment, plusDays, words } from './format.js';
import { runView } from './run.js';
import { uploadForm } from './upload.js';

/** @param {Context} context */
export async function planningPage(context) {
  /** @type {Run[]} */
  const runs = (await get(`${context.path}/runs`, { limit: '8' })).items;
  const runId = context.params.get('run') ?? runs[0]?.id;
  const history = h('div', {}, runList(context, runs, runId));
  const days = await daysAhead(context);
  const fields = runForm(context, days);
  const ended = async () => fill(history, runList(context, (await get(`${context.path}/runs`, { limit: '8' })).items, runId));
  return h('div', { class: 'page columns' },
    h('div', {},
      context.mayPlan && card('Upload', uploadForm(context, async () => setDays(fields, await daysAhead(context)))),
      context.mayPlan && card('Start a run', fields),
      card('Latest runs', history)),
    h('div', {}, runId ? runView(context, runId, ended) : card('Run', empty('Nothing has been planned yet.', 'A run shows its progress here, and then its plan.'))));
}

/**
 * The default days for a run: up to a week, from the first day after today that has shifts. If there is none, as with
 * an example from an earlier month, they are the last week that has any.
 * @param {Context} context
 */
async function daysAhead(context) {
  const tomorrow = plusDays(dateOf(local(Date.now(), context.territory.timeZone)), 1);
  /** @param {{from?: string}} filter */
  const datesOf = async (filter) =>
    (await all(`${context.path}/shifts`, filter)).map((shift) => dateOf(shift.start)).sort();
  let dates = await datesOf({ from: tomorrow });
  if (dates.length === 0) {
    const earlier = await datesOf({});
    dates = earlier.filter((date) => date > plusDays(earlier.at(-1) ?? date, -7));
  }
  const from = dates[0] ?? tomorrow;
  return { from, to: dates.findLast((date) => date < plusDays(from, 7)) ?? from };
}

/** @param {HTMLFormElement} fields @param {{from: string, to: string}} days */
function setDays(fields, days) {
  for (const [name, date] of Object.entries(days)) {
    /** @type {HTMLInputElement} */ (fields.elements.namedItem(name)).value = date;
  }
}

/** @param {Context} context @param {{from: string, to: string}} ahead */
function runForm(context, ahead) {
  const outcome = h('div');
  return form(
    ({ from, to, seconds }) => show(outcome, 'Starting', async () => {
      const order = { from, to, options: { seconds: Number(seconds) }, warmStartPlanId: context.territory.currentPlanId };
      location.hash = context.link('planning', { run: (await call('POST', `${context.path}/runs`, order)).id });
    }),
    h('div', { class: 'fields' },
      field('First day', h('input', { name: 'from', type: 'date', required: true, value: ahead.from })),
      field('Last day', h('input', { name: 'to', type: 'date', required: true, value: ahead.to })),
      field('Seconds', h('input', { name: 'seconds', type: 'number', min: 1, required: true, value: 10 }))),
    h('button', { class: 'primary' }, 'Start run'), outcome);
}

/** @param {Context} context @param {Run[]} runs @param {string | undefined} shown */
function runList(context, runs, shown) {
  return runs.length === 0 ? h('p', { class: 'quiet' }, 'None yet.') : table(['Started', 'Plans', 'Status'], runs.map((run) => [
    h('a', { href: context.link('planning', { run: run.id }), 'aria-current': run.id === shown && 'true' }, moment(run.createdAt)),
    run.replan ? 'The rest of the plan' : `${dayName(run.from)} – ${dayName(run.to)}`,
    words(run.status)]));
}
