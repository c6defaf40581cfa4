// Sends files to a territory, and shows their faults by row.

import { call, withQuery } from './api.js';
import { action, field, h, select } from './dom.js';
import { words } from './format.js';
import { zip } from './zip.js';

const COUNTED = ['technicians', 'shifts', 'requests', 'serviceTypes', 'skills', 'completions', 'scenarios', 'matrixLocations'];

/** @param {Context} context */
export function uploadForm(context) {
  const files = h('input', { type: 'file', multiple: true, accept: '.csv,.tsv,.txt,.xlsx,.zip,.json' });
  const dateOrder = select({}, [['', 'Tell from the file'], ['dmy', 'Day first'], ['mdy', 'Month first']]);
  const decimalMark = select({}, [['', 'Tell from the file'], ['point', 'Point'], ['comma', 'Comma']]);
  const map = h('input', { placeholder: 'Pers.No.=technicianId,Remarks=' });
  const outcome = h('div', { class: 'outcome' });

  /** @param {boolean} dryRun */
  async function send(dryRun) {
    const chosen = [...files.files ?? []];
    if (chosen.length === 0) {
      throw new Error('Choose a file first.');
    }
    const query = { dryRun: String(dryRun), dateOrder: dateOrder.value, decimalMark: decimalMark.value, map: map.value };
    // Several tables go as one archive, so that they are stored together or not at all.
    const body = chosen.length === 1 && !/\.(csv|tsv|txt)$/i.test(chosen[0]?.name ?? '') ? chosen[0] : await zip(chosen);
    const result = await call('POST', withQuery(`${context.path}/imports`, query), body);
    const counts = COUNTED.filter((kind) => result[kind] > 0).map((kind) => `${result[kind]} ${words(kind).toLowerCase()}`);
    return h('div', { class: 'success', role: 'status' },
      h('strong', {}, `${dryRun ? 'No faults in' : 'Stored'} ${counts.join(', ') || 'no records'}.`),
      h('ul', {}, ...result.warnings.map((/** @type {string} */ text) => h('li', {}, text))));
  }

  return h('div', {},
    field('A workbook, a zip, a JSON problem, or one or more CSV tables', files),
    h('details', {}, h('summary', {}, 'How to read them'),
      h('div', { class: 'fields' }, field('Dates', dateOrder), field('Decimal mark', decimalMark)), field('Your own column titles', map)),
    h('div', { class: 'actions' }, action('Upload', 'primary', outcome, () => send(false)), action('Check only', '', outcome, () => send(true))),
    outcome);
}
