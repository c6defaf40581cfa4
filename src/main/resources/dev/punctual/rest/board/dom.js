// Builds elements. Text only ever becomes text nodes, so nothing that a user wrote is read as markup.

import { ApiError } from './api.js';

/** @typedef {Node | string | false | null | undefined} Child */
/** @typedef {Record<string, string | number | boolean | undefined | ((event: any) => void) | Record<string, string>>} Attributes */

/** @template {HTMLElement | SVGElement} E @param {E} element @param {Attributes} attributes @param {Child[]} children */
function furnish(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') {
      element.addEventListener(name.slice('on'.length), value);
    } else if (typeof value === 'object') {
      Object.entries(value).forEach(([property, text]) => element.style.setProperty(property, text));
    } else if (value !== false && value !== undefined) {
      element.setAttribute(name, value === true ? '' : String(value));
    }
  }
  return fill(element, ...children);
}

/** @template {Element} E @param {E} element @param {...Child} children */
export function fill(element, ...children) {
  element.replaceChildren(...children.flatMap((child) => (child ? [child] : [])));
  return element;
}

/** @template {keyof HTMLElementTagNameMap} K @param {K} tag @param {Attributes} attributes @param {...Child} children */
export function h(tag, attributes = {}, ...children) {
  return furnish(document.createElement(tag), attributes, children);
}

/** @param {keyof SVGElementTagNameMap} tag @param {Attributes} attributes @param {...Child} children */
export function svg(tag, attributes = {}, ...children) {
  return furnish(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

/** @param {string} text */
export const loading = (text) => h('p', { class: 'loading', role: 'status' }, text);

/** @param {string} title @param {...Child} more */
export const empty = (title, ...more) => h('div', { class: 'empty' }, h('strong', {}, title), ...more);

/** @param {string} label @param {HTMLElement} control */
export const field = (label, control) => h('label', { class: 'field' }, h('span', {}, label), control);

/** @param {string} title @param {...Child} content */
export const card = (title, ...content) => h('section', { class: 'card' }, h('h2', {}, title), ...content);

/** @param {string} label @param {string} value @param {string} [kind] */
export const figure = (label, value, kind = '') => h('div', { class: `figure ${kind}` }, h('b', {}, value), h('span', {}, label));

/** @param {Attributes} attributes @param {string[][]} choices values and their labels @param {string} [chosen] */
export function select(attributes, choices, chosen) {
  return h('select', attributes, ...choices.map(([value, label]) => h('option', { value, selected: value === chosen }, label)));
}

/** @param {string[]} titles @param {Child[][]} rows */
export function table(titles, rows) {
  return h('div', { class: 'table' }, h('table', {},
    h('thead', {}, h('tr', {}, ...titles.map((title) => h('th', { scope: 'col' }, title)))),
    h('tbody', {}, ...rows.map((cells) => h('tr', {}, ...cells.map((cell) => h('td', {}, cell)))))));
}

/** @param {unknown} error */
export function failure(error) {
  const faults = error instanceof ApiError ? error.faults : [];
  const listed = faults.length > 0 && error instanceof ApiError && error.status === 400;
  const title = listed ? 'This was refused, and nothing was changed.' : error instanceof Error ? error.message : String(error);
  return h('div', { class: 'failure', role: 'alert' }, h('strong', {}, title),
    faults.length > 0 && table(['Where', 'What is wrong'], faults.map((fault) => [fault.path, fault.message])));
}

/**
 * Shows a loading text in an element, and then the work's result or failure. If newer work has used the element
 * meanwhile, the result is dropped.
 * @param {HTMLElement} place
 * @param {string} text
 * @param {() => Promise<Child | void>} work
 */
export async function show(place, text, work) {
  const waiting = loading(text);
  fill(place, waiting);
  const result = await work().catch(failure);
  if (waiting.parentNode === place) {
    fill(place, result ?? null);
  }
}

/**
 * A button that shows the outcome of its work in `place`, and is disabled while the work runs.
 * @param {string} label
 * @param {string} kind
 * @param {HTMLElement} place
 * @param {() => Promise<Child | void>} work
 */
export function action(label, kind, place, work) {
  const button = h('button', { type: 'button', class: kind, onclick: async () => {
    button.disabled = true;
    await show(place, 'Working', work);
    button.disabled = false;
  } }, label);
  return button;
}

/**
 * A form that passes its values to a function, and is not submitted by the browser.
 * @param {(values: Record<string, string>) => void} submit
 * @param {...Child} content
 */
export function form(submit, ...content) {
  const element = h('form', { onsubmit: (/** @type {Event} */ event) => {
    event.preventDefault();
    submit(Object.fromEntries([...new FormData(element)].map(([name, value]) => [name, String(value).trim()])));
  } }, ...content);
  return element;
}
