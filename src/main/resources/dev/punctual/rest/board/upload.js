// Sends files to a territory, and shows their faults by row.

import { call, withQuery } from './api.js';
import { action, field, h, select } from './dom.js';
import { words } from './format.js';
import { zip } from './zip.js';

const COUNTED = [
  'technicians', 'shifts', 'rosters', 'timeOff', 'requests', 'serviceTypes', 'skills', 'completions', 'scenarios',
  'matrixLocations',
];

/** @param {Context} context @param {() => Promise<void>} stored */
export function uploadForm(context, stored) {
  const files = h('input', { type: 'file', multiple: true, accept: '.csv,.tsv,.txt,.xlsx,.zip,.json' });
  const dateOrder = select({}, [['', 'Tell from the file'], ['dmy', 'Day first'], ['mdy', 'Month first']]);
  const decimalMark = select({}, [['', 'Tell from the file'], ['point', 'Point'], ['comma', 'Comma']]);
  // Remember the column mapping, because a firm uploads the same kind of export again and again.
  const remembered = `punctual.columns.${context.territory.id}`;
  const columns = h('input', { placeholder: 'Pers.No.=technicianId,Remarks=', value: localStorage.getItem(remembered) ?? '' });
  const reading = h('details', { open: Boolean(columns.value) }, h('summary', {}, 'How to read them'),
    h('div', { class: 'fields' }, field('Dates', dateOrder), field('Decimal mark', decimalMark)), field('Columns: your title=field name', columns));
  const outcome = h('div', { class: 'outcome' });

  /** @param {boolean} dryRun */
  async function send(dryRun) {
    const chosen = [...files.files ?? []];
    if (chosen.length === 0) {
      throw new Error('Choose a file first.');
    }
    localStorage.setItem(remembered, columns.value);
    const query = { dryRun: String(dryRun), dateOrder: dateOrder.value, decimalMark: decimalMark.value, columns: columns.value };
    // Several tables go as one archive, so that they are stored together or not at all.
    const body = chosen.length === 1 && !/\.(csv|tsv|txt)$/i.test(chosen[0]?.name ?? '') ? chosen[0] : await zip(chosen);
    const result = await call('POST', withQuery(`${context.path}/imports`, query), body).catch((error) => {
      reading.open = true;
      throw error;
    });
    await stored();
    const counts = COUNTED.filter((kind) => result[kind] > 0).map((kind) => `${result[kind]} ${words(kind).toLowerCase()}`);
    return h('div', { class: 'success', role: 'status' },
      h('strong', {}, `${dryRun ? 'No faults in' : 'Stored'} ${counts.join(', ') || 'no records'}.`),
      h('ul', {}, ...result.warnings.map((/** @type {string} */ text) => h('li', {}, text))));
  }

  return h('div', {},
    field('A workbook, a zip, a JSON problem, or one or more CSV tables', files),
    reading,
    h('div', { class: 'actions' }, action('Upload', 'primary', outcome, () => send(false)), action('Check only', '', outcome, () => send(true))),
    outcome);
}
