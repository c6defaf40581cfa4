// The pages for signing in and for creating a territory.

import { ApiError, call, get, setKey } from './api.js';
import { card, empty, failure, field, form, h, show } from './dom.js';

/** A new territory keeps days short, and plans for at most one late visit or late end in five. */
const CAREFUL_OPTIONS = { dutyWeight: 0.02, maxLateProbability: 0.2, maxOvertimeProbability: 0.2 };

/** @param {boolean} refused whether a key was tried @param {() => void} done */
export function signIn(refused, done) {
  setKey(null);
  return h('main', { class: 'welcome' }, card('Sign in to Punctual', form(
    ({ key }) => {
      setKey(key ?? null);
      done();
    },
    refused && failure('That key is not valid, or has no role.'),
    field('API key or token', h('input', { name: 'key', type: 'password', required: true, autofocus: true, pattern: '\\s*[!-~]+\\s*' })),
    h('button', { class: 'primary' }, 'Sign in'))));
}

/** @param {Caller} caller @param {string | null} wanted an id that leads nowhere @param {(id: string) => void} done */
export function newTerritory(caller, wanted, done) {
  if (wanted || caller.role !== 'admin') {
    return empty(wanted ? `There is no territory "${wanted}" that you may see.` : 'You have no territory yet.', 'An administrator can give you one.');
  }
  const outcome = h('div');
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  return h('div', { class: 'welcome' }, card('New territory',
    h('p', { class: 'quiet' }, 'A territory is the technicians and requests that are planned together.'),
    form(({ id = '', timeZone }) => show(outcome, 'Creating', async () => {
      await refuseIfTaken(id);
      await call('PUT', `territories/${encodeURIComponent(id)}`, { timeZone, options: CAREFUL_OPTIONS });
      done(id);
    }),
    field('Id', h('input', { name: 'id', required: true, autofocus: true })),
    field('Time zone', h('input', { name: 'timeZone', required: true, value: zone, list: 'zones' })),
    h('datalist', { id: 'zones' }, ...Intl.supportedValuesOf('timeZone').map((value) => h('option', { value }))),
    h('button', { class: 'primary' }, 'Create')), outcome));
}

/**
 * Refuses an id that is in use, because the PUT that creates a territory would change the existing one's time zone.
 * @param {string} id
 */
async function refuseIfTaken(id) {
  if (await get(`territories/${encodeURIComponent(id)}`).catch(() => undefined)) {
    throw new ApiError(409, `Territory "${id}" exists already.`);
  }
}
