// One day of the schedule as it stands now, or of a draft.

import { all, call, get, namer } from './api.js';
import { action, empty, failure, figure, fill, h } from './dom.js';
import { exportMenu } from './export.js';
import { clock, dateOf, dayName, isAhead, local, minutes, plusDays } from './format.js';
import { attentionLists } from './lists.js';
import { RouteMap } from './map.js';
import { shiftPanel } from './shift.js';
import { timeline } from './timeline.js';
import { visitPanel } from './visit.js';

const REFRESH_MILLIS = 30_000;
const MOST_LOOKED_UP = 30;
const COLOURS = ['#2563eb', '#0d9488', '#9333ea', '#db2777', '#4d7c0f', '#0e7490', '#92400e', '#4f46e5', '#475569', '#a21caf'];

/** @param {Context} context */
export async function dayPage(context) {
  if (!context.params.has('plan') && !context.territory.currentPlanId) {
    return empty('No plan has been published yet.', context.mayPlan && 'Upload technicians, shifts and requests, then start a run.',
      context.mayPlan && h('a', { class: 'button primary', href: context.link('planning') }, 'Go to planning'));
  }
  const [day, map] = await Promise.all([load(context, context.params.get('day')), RouteMap.create(context.signal)]);
  return new DayView(day, map).element;
}

/** @param {Context} context @param {string | null} wanted @returns {Promise<Day>} */
async function load(context, wanted) {
  const { path, params, territory } = context;
  const draft = params.get('plan');
  const planId = encodeURIComponent(draft ?? '');
  /** @type {Promise<Plan>} */
  const planned = draft ? get(`${path}/plans/${planId}`) : get(`${path}/live`, { at: params.get('at') });
  const [plan, technicians, requests] = await Promise.all([
    planned, all(`${path}/technicians`), all(`${path}/requests`, { status: 'open' })]);
  const days = { from: plan.from, to: plan.to };
  const [shifts, { items: outages }] = await Promise.all([all(`${path}/shifts`, days), get(`${path}/outages`, days)]);
  const now = plan.at ?? local(Date.now(), territory.timeZone);
  // After midnight, a night shift that is still running keeps its own day in view.
  const running = shifts.filter((shift) => shift.start <= now && now < shift.end).map((shift) => shift.start).sort();
  const today = dateOf(running.at(-1) ?? now);
  const stranded = plan.unassigned.filter((left) => !requests.some((request) => request.id === left.requestId)).slice(0, MOST_LOOKED_UP);
  requests.push(...await Promise.all(stranded.map(({ requestId }) =>
    get(`${path}/requests/${encodeURIComponent(requestId)}`).catch(() => ({ id: requestId })))));
  const ranks = new Map(technicians.map((each, rank) => [each.id, rank]));
  return {
    context, plan, shifts, outages,
    date: wanted ?? (today < plan.from ? plan.from : today > plan.to ? plan.to : today),
    live: !draft,
    requests: new Map(requests.map((each) => [each.id, each])),
    nameOf: namer(technicians),
    colourOf: (id) => COLOURS[(ranks.get(id) ?? 0) % COLOURS.length] ?? '',
  };
}

class DayView {
  /** @param {Day} day @param {RouteMap} map */
  constructor(day, map) {
    this.day = day;
    this.map = map;
    this.bar = h('div', { class: 'toolbar' });
    this.notice = h('div');
    this.rows = h('section', { class: 'timeline', 'aria-label': 'Timeline' });
    this.lists = h('div', { class: 'lists' });
    this.panel = h('section', { class: 'panel', 'aria-label': 'Details', tabindex: -1, hidden: true });
    /** @type {string | undefined} */
    this.selected = undefined;
    /** The selector of the element that opened the panel, which gets the focus back when the panel closes. */
    this.opener = '';
    this.element = h('div', { class: 'day', onkeydown: (/** @type {KeyboardEvent} */ event) => event.key === 'Escape' && this.close() },
      this.bar, this.notice, this.rows, h('aside', {}, map.element, this.panel, this.lists));
    this.draw();
    const timer = setInterval(() => {
      // Do not refresh while the user is dragging a visit or has the panel open.
      if (this.day.live && this.panel.hidden && !document.hidden && !this.rows.matches(':active')) {
        this.refresh();
      }
    }, REFRESH_MILLIS);
    day.context.signal.addEventListener('abort', () => clearInterval(timer));
  }

  async refresh() {
    try {
      this.day = { ...await load(this.day.context, this.day.date), date: this.day.date };
      fill(this.notice);
      this.close();
    } catch (error) {
      fill(this.notice, failure(`The board may be out of date. ${error instanceof Error ? error.message : ''}`));
    }
  }

  /** @param {Effect} [preview] */
  draw(preview) {
    const { day } = this;
    const focused = document.activeElement?.getAttribute('data-request');
    const changed = new Set(preview ? [...preview.before, ...preview.after].map((route) => route.shiftId) : []);
    const routes = [...day.plan.routes.filter((route) => !changed.has(route.shiftId)), ...preview?.after ?? []]
      .filter((route) => dateOf(route.start) === day.date);
    const open = (/** @type {string} */ id, /** @type {Move | undefined} */ move = undefined) => this.openVisit(id, move);
    fill(this.bar, this.dayTabs(), this.figures(routes), this.actions());
    fill(this.rows, timeline(day, routes, { selected: this.selected, changed, open, openShift: (shift) => this.openShift(shift) }));
    fill(this.lists, ...attentionLists(day, routes, open));
    this.map.showRoutes(day, routes, this.selected, open);
    if (focused && this.panel.hidden) {
      /** @type {HTMLElement | null} */ (this.rows.querySelector(`[data-request="${CSS.escape(focused)}"]`))?.focus({ preventScroll: true });
    }
  }

  dayTabs() {
    const dates = [];
    for (let date = this.day.plan.from; date <= this.day.plan.to; date = plusDays(date, 1)) {
      dates.push(date);
    }
    return h('div', { class: 'tabs', role: 'group', 'aria-label': 'Day' }, ...dates.map((date) =>
      h('button', { 'aria-pressed': String(date === this.day.date), onclick: () => {
        this.day.date = date;
        this.day.context.params.set('day', date);
        history.replaceState(null, '', `#${this.day.context.params}`);
        this.close();
        /** @type {HTMLElement | null} */ (this.bar.querySelector('[aria-pressed="true"]'))?.focus();
      } }, dayName(date))));
  }

  /** @param {Route[]} routes */
  figures(routes) {
    const visits = routes.flatMap((route) => route.visits);
    const ahead = visits.filter(isAhead);
    const atRisk = ahead.filter((visit) => visit.lateProbability >= this.day.context.territory.riskThreshold).length;
    return h('div', { class: 'figures' },
      figure('visits to start', `${ahead.length} of ${visits.length}`),
      figure('at risk', String(atRisk), atRisk ? 'bad' : ''),
      figure('expected late', ahead.reduce((sum, visit) => sum + visit.lateProbability, 0).toFixed(1)),
      figure('driving', minutes(routes.reduce((sum, route) => sum + route.travelMinutes, 0))));
  }

  actions() {
    const { context, plan, live } = this.day;
    const at = context.params.get('at') ?? undefined;
    const run = context.params.get('run');
    return h('div', { class: 'actions' },
      h('span', { class: live ? 'status live' : 'status' }, plan.at ? `${at ? 'As of' : 'Live'} ${clock(plan.at)}` : 'As planned'),
      run && h('a', { class: 'button', href: context.link('planning', { run }) }, 'Back to the run'),
      exportMenu(context, context.params.get('plan'), this.notice),
      live && context.mayPlan && action('Replan from now', 'primary', this.notice, async () => {
        location.hash = context.link('planning', { run: (await call('POST', `${context.path}/replans`, { at })).id });
      }));
  }

  /** @param {string} requestId @param {Move} [move] */
  openVisit(requestId, move) {
    this.selected = requestId;
    this.opener = `[data-request="${CSS.escape(requestId)}"]`;
    this.open(visitPanel(this.day, requestId, move, { preview: (effect) => this.draw(effect), changed: () => this.refresh() }));
  }

  /** @param {Shift} shift */
  openShift(shift) {
    this.selected = undefined;
    this.opener = `[data-who="${CSS.escape(shift.id)}"]`;
    this.open(shiftPanel(this.day, shift, () => this.refresh()));
  }

  /** @param {HTMLElement} content */
  open(content) {
    fill(this.panel, h('button', { class: 'close', 'aria-label': 'Close', onclick: () => this.close() }, '×'), content);
    this.panel.hidden = false;
    this.draw();
    this.panel.focus();
  }

  close() {
    this.panel.hidden = true;
    fill(this.panel);
    this.selected = undefined;
    this.draw();
    /** @type {HTMLElement | null} */ (this.opener ? this.rows.querySelector(this.opener) : null)?.focus();
    this.opener = '';
  }
}
