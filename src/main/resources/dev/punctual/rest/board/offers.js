// Looks up appointment windows for a caller, and books one.

import { ApiError, all, call, get, namer } from './api.js';
import { action, card, empty, field, figure, fill, form, h, select, show } from './dom.js';
import { dayName, likely, percent, signed, span } from './format.js';
import { RouteMap } from './map.js';

/** @param {Context} context */
export async function offersPage(context) {
  if (!context.territory.currentPlanId) {
    return empty('Appointments are offered from the published plan, and there is none yet.', h('a', { class: 'button primary', href: context.link('planning') }, 'Go to planning'));
  }
  const { path } = context;
  const [types, fits, technicians, known, map] = await Promise.all([
    all(`${path}/service-types`), all(`${path}/distributions`), all(`${path}/technicians`),
    get(`${path}/requests`, { status: 'planned', limit: '300' }), RouteMap.create(context.signal)]);
  /** @type {Map<string, string>} */
  const typeNames = new Map([...fits.map((fit) => [fit.serviceType, fit.serviceType]), ...types.map((type) => [type.id, type.name ?? type.id])].map(([id, name]) => [id, name]));
  const place = h('input', { name: 'place', required: true, placeholder: '52.52, 13.40' });
  const results = h('div', { class: 'offers' });
  // Clear the offers when the form changes, because they are valid only for the request that was asked about.
  const reset = () => fill(results, empty('Say what is needed and where.', 'The best windows appear here, with who would come.'));
  reset();
  map.pick(known.items.map((/** @type {ServiceRequest} */ request) => request.location), (lat, lon) => {
    place.value = `${lat.toFixed(5)}, ${lon.toFixed(5)}`;
    reset();
  });
  return h('div', { class: 'page columns' },
    h('div', { oninput: reset }, card('New request', form((values) => show(results, 'Looking for windows', () => lookUp(context, values, namer(technicians), results)),
      h('div', { class: 'fields' }, field('Id', h('input', { name: 'id', required: true })), field('Name', h('input', { name: 'name' }))),
      h('div', { class: 'fields' },
        field('Type of job', select({ name: 'serviceType' }, [...typeNames, ['', 'None']])),
        field('Or minutes', h('input', { name: 'mean', type: 'number', min: 1 })),
        field('Give or take', h('input', { name: 'sd', type: 'number', min: 0 }))),
      field('Latitude and longitude, or a matrix id; or click the map', place), map.element,
      h('div', { class: 'fields' },
        field('Window', select({ name: 'length' }, [['30', '30 minutes'], ['60', '1 hour'], ['120', '2 hours'], ['180', '3 hours'], ['240', '4 hours']], '120')),
        field('On time, at least', select({ name: 'least' }, ['0.8', '0.9', '0.95', '0.99'].map((share) => [share, percent(Number(share))]), '0.9'))),
      h('button', { class: 'primary' }, 'Find windows')))),
    h('div', {}, card('Offers', results)));
}

/** @param {Record<string, string>} values */
function requestOf({ id = '', name, serviceType, mean, sd, place = '' }) {
  const point = /^(-?[\d.]+)[\s,;]+(-?[\d.]+)$/.exec(place);
  return {
    id,
    name: name || undefined,
    serviceType: serviceType || undefined,
    location: point ? { lat: Number(point[1]), lon: Number(point[2]) } : { id: place },
    duration: mean ? { type: 'moments', meanMinutes: Number(mean), sdMinutes: Number(sd) } : undefined,
  };
}

/**
 * @param {Context} context
 * @param {Record<string, string>} values
 * @param {(id: string) => string} nameOf
 * @param {HTMLElement} results
 */
async function lookUp(context, values, nameOf, results) {
  const request = requestOf(values);
  // Refuse an id that is in use. Booking would replace that request with the few fields of this form.
  if (await get(`${context.path}/requests/${encodeURIComponent(request.id)}`).catch(() => undefined)) {
    throw new ApiError(409, `There is a request "${request.id}" already. Choose another id.`);
  }
  const terms = { request, minOnTimeProbability: Number(values.least), at: context.params.get('at') ?? undefined };
  /** @type {{offers: Offer[]}} */
  const { offers } = await call('POST', `${context.path}/slots`, { ...terms, windowMinutes: Number(values.length) });
  const book = async (/** @type {Offer} */ { window }) => {
    /** @type {Effect} */
    const { after } = await call('POST', `${context.path}/bookings`, { ...terms, window });
    return h('div', { class: 'success', role: 'status' },
      h('strong', {}, `Booked for ${dayName(window.earliestStart)} ${span(window)}, with ${nameOf(after[0]?.technicianId ?? '')}. `),
      h('a', { href: context.link('day', { day: after[0]?.start.slice(0, 10) ?? '' }) }, 'View on the board'));
  };
  return offers.length === 0
    ? empty('No window is safe to promise.', 'Try a longer window or a lower probability, or plan more days.')
    : h('ul', {}, ...offers.map((offer) => h('li', {},
      h('div', { class: 'when' }, h('b', {}, `${dayName(offer.window.earliestStart)} ${span(offer.window)}`),
        h('span', { class: 'quiet' }, `${nameOf(offer.technicianId)}, starts ${likely(offer.start)}`)),
      h('div', { class: 'figures' }, figure('on time', percent(offer.onTimeProbability), 'good'),
        figure('min driving', signed(offer.addedTravelMinutes)), figure('other visits late', signed(offer.addedLateVisits, 2))),
      context.mayPlan && action('Book', 'primary', results, () => book(offer)))));
}
