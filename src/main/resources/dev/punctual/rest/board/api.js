// Calls to the REST API. The API key is kept only until the browser tab closes.

const KEY = 'punctual.key';

export class ApiError extends Error {
  /** @param {number} status @param {string} detail @param {Fault[]} faults */
  constructor(status, detail, faults = []) {
    super(detail);
    this.status = status;
    this.faults = faults;
  }
}

/** @param {string | null} key */
export function setKey(key) {
  if (key) {
    sessionStorage.setItem(KEY, key);
  } else {
    sessionStorage.removeItem(KEY);
  }
}

export const hasKey = () => sessionStorage.getItem(KEY) !== null;

/**
 * Sends a request. With no key, the server may still accept the host platform's own sign-in.
 * @param {string} method
 * @param {string} path
 * @param {object} [body]
 */
async function send(method, path, body) {
  const key = sessionStorage.getItem(KEY);
  const response = await fetch(`../api/v1/${path}`, {
    method,
    headers: key ? { Authorization: `Bearer ${key}` } : {},
    body: body instanceof Blob ? body : JSON.stringify(body),
  }).catch(() => {
    throw new ApiError(0, 'The server cannot be reached.');
  });
  if (!response.ok) {
    const problem = await response.json().catch(() => ({}));
    throw new ApiError(response.status, problem.detail ?? `The server answered ${response.status}.`, problem.errors);
  }
  return response;
}

/** @param {string} method @param {string} path @param {object} [body] @returns {Promise<any>} */
export async function call(method, path, body) {
  const response = await send(method, path, body);
  return response.status === 204 ? undefined : response.json();
}

/** @param {string} path @param {Record<string, string | null | undefined>} params */
export function withQuery(path, params) {
  const given = Object.entries(params).flatMap(([name, value]) => (value ? [[name, value]] : []));
  return given.length ? `${path}?${new URLSearchParams(given)}` : path;
}

/** @param {string} path @param {Record<string, string | null | undefined>} params */
export const get = (path, params = {}) => call('GET', withQuery(path, params));

/** Every page of a list.
 * @param {string} path @param {Record<string, string>} params @returns {Promise<any[]>} */
export async function all(path, params = {}) {
  const items = [];
  let cursor;
  do {
    const page = await get(path, { ...params, limit: '10000', cursor });
    items.push(...page.items);
    cursor = page.nextCursor;
  } while (cursor);
  return items;
}

/**
 * Downloads a file and returns a temporary blob URL for it, because a plain link would not send the key.
 * @param {string} path
 */
export async function fileAddress(path) {
  const address = URL.createObjectURL(await (await send('GET', path)).blob());
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
  return address;
}

/**
 * Returns a function that gives a technician's name for an id, or the id itself if the name is unknown.
 * @param {Named[]} technicians
 */
export function namer(technicians) {
  const names = new Map(technicians.map((each) => [each.id, each.name]));
  return (/** @type {string} */ id) => names.get(id) ?? id;
}
