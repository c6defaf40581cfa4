// Watches one run, and then shows its plan.

import { call, get } from './api.js';
import { comparison } from './compare.js';
import { action, card, failure, figure, fill, h, loading, show, svg } from './dom.js';
import { dayName, percent, words } from './format.js';

const POLL_MILLIS = 400;
const RETRY_MILLIS = 3000;
const CHART = { width: 600, height: 110, margin: 6 };

/** @param {Context} context @param {string} runId @param {() => Promise<unknown>} ended */
export function runView(context, runId, ended) {
  const path = `${context.path}/runs/${encodeURIComponent(runId)}`;
  const state = h('div', { class: 'run' }, loading('Loading'));
  const outcome = h('div');
  const result = h('div');
  const cancel = action('Stop and keep the best so far', '', outcome, async () => {
    await call('DELETE', path);
  });
  cancel.hidden = true;
  /** @type {{progress: number, cost: number}[]} */
  const costs = [];

  async function poll() {
    /** @type {Run | undefined} */
    const run = await get(path).catch((error) => {
      fill(state, failure(error));
    });
    if (run) {
      // Leave the final cost off the chart. It comes from the reported figures, which differ a little from the
      // search's.
      costs.push(...run.search && !run.finishedAt ? [{ progress: run.progress, cost: run.search.cost }] : []);
      fill(state, ...progress(run, costs));
      cancel.hidden = !context.mayPlan || Boolean(run.finishedAt);
    }
    const planId = run?.planId;
    if (planId) {
      show(result, 'Comparing', () => comparison(context, run, planId));
    }
    if (run?.finishedAt) {
      await ended();
    } else if (!context.signal.aborted) {
      setTimeout(poll, run ? POLL_MILLIS : RETRY_MILLIS);
    }
  }

  poll();
  return h('div', {}, card('Run', state, cancel, outcome), result);
}

/** @param {Run} run @param {{progress: number, cost: number}[]} costs */
function progress(run, costs) {
  return [
    h('p', {}, h('span', { class: `badge ${run.status}` }, words(run.status)), ' ',
      run.stage ?? (run.replan ? 'The rest of the current plan' : `${dayName(run.from)} – ${dayName(run.to)}`)),
    !run.finishedAt && h('progress', { value: run.search && run.progress, 'aria-label': 'Progress' }),
    run.search && h('div', { class: 'figures' },
      figure('done', percent(run.progress)), figure('cost', run.search.cost.toLocaleString('en', { maximumFractionDigits: 1 })),
      figure('unassigned', String(run.search.unserved)), figure('iterations', run.search.iterations.toLocaleString('en'))),
    costs.length > 1 && costChart(costs),
    run.failure && failure(run.failure),
  ];
}

/** @param {{progress: number, cost: number}[]} costs */
function costChart(costs) {
  const { width, height, margin } = CHART;
  const most = costs.reduce((highest, { cost }) => Math.max(highest, cost), 0);
  const least = costs.reduce((lowest, { cost }) => Math.min(lowest, cost), most);
  const points = costs.map(({ progress: share, cost }) =>
    `${margin + share * (width - 2 * margin)},${margin + ((most - cost) / Math.max(most - least, 0.05 * most, 1e-9)) * (height - 2 * margin)}`);
  return h('figure', { class: 'cost' },
    svg('svg', { viewBox: `0 0 ${width} ${height}`, 'aria-hidden': 'true' }, svg('polyline', { points: points.join(' ') })),
    h('figcaption', { class: 'quiet' }, `The cost as the search went on, between ${most.toFixed(1)} and ${least.toFixed(1)}.`));
}
