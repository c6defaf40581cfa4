// What has been learned from finished jobs, and how well past plans predicted.

import { all, fileAddress, get } from './api.js';
import { card, empty, figure, h, show, svg, table } from './dom.js';
import { minutes, percent } from './format.js';

const SIZE = 300;
const MARGIN = 44;

/** @param {Context} context */
export async function learningPage(context) {
  const distributions = h('div');
  const report = h('div');
  show(distributions, 'Loading', async () => distributionList(context, await all(`${context.path}/distributions`)));
  show(report, 'Loading', async () => calibration(await get(`${context.path}/calibration`)));
  return h('div', { class: 'page columns even' }, card('How long jobs take', distributions), card('How well plans predicted', report));
}

/** @param {Context} context @param {Fit[]} fits */
function distributionList(context, fits) {
  const chart = h('div', { class: 'distribution' });
  const draw = (/** @type {Fit} */ { serviceType }) => show(chart, 'Drawing', async () => h('img', {
    src: await fileAddress(`${context.path}/distributions/${encodeURIComponent(serviceType)}/chart`),
    alt: `The distribution of ${serviceType} over the histogram of its jobs`,
  }));
  if (!fits[0]) {
    return empty('Nothing has been learned yet.', 'Upload finished jobs, or report starts and ends from the field.');
  }
  draw(fits[0]);
  return h('div', {}, chart, table(['Type of job', 'Jobs', 'Mean', '80% take'], fits.map((fit) => [
    h('button', { class: 'link', onclick: () => draw(fit) }, fit.serviceType), fit.samples.toLocaleString('en'),
    minutes(fit.meanMinutes), `${Math.round(fit.p10Minutes)}–${Math.round(fit.p90Minutes)} min`])));
}

/** @param {Calibration} report */
function calibration({ visits, lateness, bands, coverage }) {
  if (visits === 0) {
    return empty('No planned visit has been finished yet.', 'Finished jobs are set against the plan that was published for them.');
  }
  return h('div', {},
    h('div', { class: 'figures' }, figure('visits', visits.toLocaleString('en')),
      lateness.visits > 0 && figure('predicted late', percent(lateness.predictedLateRate)),
      lateness.visits > 0 && figure('were late', percent(lateness.actualLateRate)),
      figure('ended in their 80% range', percent(coverage.end.rate ?? 0))),
    bands.length > 0 && calibrationChart(bands),
    table(['Visits', 'Predicted late', 'Were late'], bands.map((band) => [String(band.visits), percent(band.predictedLateRate), percent(band.actualLateRate)])));
}

/** @param {Band[]} bands */
function calibrationChart(bands) {
  const top = Math.min(1, Math.ceil(5 * Math.max(0.01, ...bands.flatMap((band) => [band.predictedLateRate, band.actualLateRate]))) / 5);
  const x = (/** @type {number} */ share) => MARGIN + (share / top) * SIZE;
  const y = (/** @type {number} */ share) => 16 + SIZE - (share / top) * SIZE;
  const most = Math.max(...bands.map((band) => band.visits));
  const ticks = [0, 0.25, 0.5, 0.75, 1].map((part) => part * top);
  return h('figure', { class: 'calibration' },
    svg('svg', { viewBox: `0 0 ${SIZE + MARGIN + 20} ${SIZE + MARGIN + 16}`, role: 'img', 'aria-label': 'Actual against predicted lateness; the table has the figures' },
      ...ticks.flatMap((share) => [
        svg('path', { class: 'grid', d: `M${x(0)} ${y(share)}H${x(top)}M${x(share)} ${y(0)}V${y(top)}` }),
        svg('text', { x: x(0) - 6, y: y(share) + 4, 'text-anchor': 'end' }, percent(share)),
        svg('text', { x: x(share), y: y(0) + 18, 'text-anchor': 'middle' }, percent(share))]),
      svg('path', { class: 'ideal', d: `M${x(0)} ${y(0)}L${x(top)} ${y(top)}` }),
      svg('text', { x: x(top / 2), y: y(0) + 36, 'text-anchor': 'middle' }, 'Predicted late'),
      svg('text', { x: x(0) + 6, y: y(top) + 14 }, 'Were late'),
      ...bands.map((band) => svg('circle', { cx: x(band.predictedLateRate), cy: y(band.actualLateRate), r: 3 + 8 * Math.sqrt(band.visits / most) }))),
    h('figcaption', { class: 'quiet' }, 'Dots on the line were predicted rightly. Small dots hold few visits, and stray by chance.'));
}
