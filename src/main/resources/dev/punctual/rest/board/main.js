// Signs in, and shows the page that the address names.

import { ApiError, all, get, hasKey, setKey } from './api.js';
import { dayPage } from './day.js';
import { failure, fill, h, loading, select, show } from './dom.js';
import { learningPage } from './learning.js';
import { offersPage } from './offers.js';
import { planningPage } from './planning.js';
import { newTerritory, signIn } from './welcome.js';

/** @type {Map<string, {title: string, draw: (context: Context) => Promise<HTMLElement>}>} */
const PAGES = new Map([
  ['day', { title: 'Day', draw: dayPage }],
  ['planning', { title: 'Planning', draw: planningPage }],
  ['offers', { title: 'Appointments', draw: offersPage }],
  ['learning', { title: 'Learning', draw: learningPage }],
]);

let leaving = new AbortController();

/** @param {Record<string, string>} params */
const address = (params) => `#${new URLSearchParams(params)}`;

function readAddress() {
  const params = new URLSearchParams(location.hash.slice(1));
  if (params.has('key')) {
    setKey(params.get('key'));
    params.delete('key');
    history.replaceState(null, '', `#${params}`);
  }
  return params;
}

/** @param {Caller} caller @param {Territory} territory @param {URLSearchParams} params @returns {Context} */
function contextOf(caller, territory, params) {
  const at = params.get('at');
  return {
    territory,
    path: `territories/${encodeURIComponent(territory.id)}`,
    params,
    mayPlan: [caller.role, caller.territories?.[territory.id]].some((role) => role === 'planner' || role === 'admin'),
    signal: leaving.signal,
    link: (page, more = {}) => address({ territory: territory.id, page, ...(at ? { at } : {}), ...more }),
  };
}

/** @param {Caller} caller @param {Territory[]} territories @param {Context | undefined} context @param {string} page */
function header(caller, territories, context, page) {
  const choices = territories.map((each) => [each.id, each.name ?? each.id]);
  const picker = select({ 'aria-label': 'Territory', onchange: () => {
    location.hash = address(picker.value ? { territory: picker.value, page } : { page: 'new' });
  } }, caller.role === 'admin' ? [...choices, ['', 'New territory…']] : choices, context?.territory.id ?? '');
  const links = context ? [...PAGES].map(([name, { title }]) =>
    h('a', { href: context.link(name), 'aria-current': name === page && 'page' }, title)) : [];
  return h('header', {},
    h('span', { class: 'brand' }, h('img', { src: 'icon.svg', alt: '' }), 'Punctual'),
    territories.length > 0 && picker,
    h('nav', {}, ...links),
    context && h('span', { class: 'quiet' }, `Times in ${context.territory.timeZone}`),
    h('a', { href: '../docs/' }, 'API'),
    hasKey() ? h('button', { title: caller.name, onclick: () => {
      setKey(null);
      draw();
    } }, 'Sign out') : h('span', { class: 'quiet' }, caller.name));
}

async function draw() {
  leaving.abort();
  leaving = new AbortController();
  const { signal } = leaving;
  const params = readAddress();
  const main = h('main', {}, loading('Loading'));
  fill(document.body, document.querySelector('header'), main);
  try {
    /** @type {[Caller, Territory[]]} */
    const [caller, territories] = await Promise.all([get('me'), all('territories')]);
    if (!signal.aborted) {
      await drawPage(main, caller, territories, params);
    }
  } catch (error) {
    const refused = error instanceof ApiError && (error.status === 401 || error.status === 403);
    fill(document.body, refused ? signIn(hasKey(), draw) : h('main', {}, failure(error), h('button', { onclick: draw }, 'Try again')));
  }
}

/** @param {HTMLElement} main @param {Caller} caller @param {Territory[]} territories @param {URLSearchParams} params */
function drawPage(main, caller, territories, params) {
  const name = [...PAGES.keys(), 'new'].find((each) => each === params.get('page')) ?? 'day';
  const page = PAGES.get(name);
  const wanted = page ? params.get('territory') : null;
  const territory = wanted ? territories.find((each) => each.id === wanted) : territories[0];
  const context = page && territory && contextOf(caller, territory, params);
  fill(document.body, header(caller, territories, context, page ? name : 'day'), main);
  document.title = context ? `${page.title} · ${territory.name ?? territory.id} · Punctual` : 'Punctual';
  return show(main, 'Loading', async () => (context ? page.draw(context) : newTerritory(caller, wanted, (id) => {
    location.hash = address({ territory: id, page: 'planning' });
  })));
}

addEventListener('hashchange', draw);
draw();
