// Saves a plan or the schedule as a file.

import { fileAddress } from './api.js';
import { h, select, show } from './dom.js';

const FORMATS = [['xlsx', 'Excel workbook'], ['csv', 'CSV'], ['agenda', 'Agenda for technicians'], ['zip', 'Calendars'], ['geojson', 'GeoJSON'], ['json', 'JSON']];

/** @param {Context} context @param {string | null} planId null for the schedule @param {HTMLElement} outcome */
export function exportMenu(context, planId, outcome) {
  const menu = select({ 'aria-label': 'Export', name: 'export', onchange: () => {
    const format = menu.value;
    menu.value = '';
    show(outcome, 'Exporting', async () => {
      const source = planId === null ? 'schedule' : `plans/${encodeURIComponent(planId)}`;
      const href = await fileAddress(`${context.path}/${source}${planId === null && format === 'json' ? '' : `/export?format=${format}`}`);
      const ending = format === 'agenda' ? '-agenda.csv' : `.${format}`;
      h('a', { href, download: `${planId === null ? 'schedule' : 'plan'}-${context.territory.id}${ending}` }).click();
    });
  } }, [['', 'Export…'], ...FORMATS]);
  return menu;
}
