// Saves a plan as a file.

import { fileAddress } from './api.js';
import { h, select, show } from './dom.js';

const FORMATS = [['xlsx', 'Excel workbook'], ['csv', 'CSV'], ['zip', 'Calendars'], ['geojson', 'GeoJSON'], ['json', 'JSON']];

/** @param {Context} context @param {string} planId @param {HTMLElement} outcome */
export function exportMenu(context, planId, outcome) {
  const menu = select({ 'aria-label': 'Export', name: 'export', onchange: () => {
    const format = menu.value;
    menu.value = '';
    show(outcome, 'Exporting', async () => {
      const href = await fileAddress(`${context.path}/plans/${encodeURIComponent(planId)}/export?format=${format}`);
      h('a', { href, download: `plan-${context.territory.id}.${format}` }).click();
    });
  } }, [['', 'Export…'], ...FORMATS]);
  return menu;
}
