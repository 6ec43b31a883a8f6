// The only way to the service, which is by its public API.

const KEY = "headroom-key";

/** A refusal, in the service's own words. */
export class Problem extends Error {
  /**
   * @param {string} title
   * @param {Api["Fault"][]} faults
   * @param {string} [kind] the end of its type, such as missing-data
   */
  constructor(title, faults, kind) {
    super(title);
    this.faults = faults;
    this.kind = kind;
  }

  /** @param {Api["Problem"]} body */
  static of(body) {
    return new Problem(body.title, body.errors, body.type.split(":").at(-1));
  }
}

/** The key lasts as long as the tab, and never goes into a link. */
export const key = {
  get: () => sessionStorage.getItem(KEY),
  /** @param {string | null} value */
  set: (value) => (value ? sessionStorage.setItem(KEY, value) : sessionStorage.removeItem(KEY)),
};

/**
 * @template {Route} R
 * @param {R} route
 * @param {Arguments<R, "get">} [args]
 * @param {RequestInit} [init]
 * @returns {Promise<Answer<R, "get">>}
 */
export async function get(route, args, init) {
  const answer = await call(route, args, init);
  // A chart of the first page alone would pass for the whole.
  for (let cursor = answer.nextCursor; cursor; ) {
    const page = await call(route, { ...args, cursor }, init);
    answer.items = answer.items.concat(page.items);
    cursor = page.nextCursor;
  }
  return answer;
}

/**
 * @template {Route} R
 * @template {"post" | "put" | "delete"} M
 * @param {M} method
 * @param {R} route
 * @param {Arguments<R, M>} args
 * @param {Blob | FormData | object} [body] a file, or else anything to send as JSON
 * @param {Record<string, string>} [headers]
 * @returns {Promise<Answer<R, M>>}
 */
export function send(method, route, args, body = {}, headers = {}) {
  return call(route, args, {
    method,
    ...(body instanceof Blob || body instanceof FormData
      ? { body, headers }
      : { body: JSON.stringify(body), headers: { ...headers, "Content-Type": "application/json" } }),
  });
}

/**
 * One of the synthetic files that come with the service.
 * @param {string} name
 */
export async function example(name) {
  return (await reach(`examples/synthetic-${name}`)).blob();
}

/** @param {string} name */
export async function exampleJson(name) {
  return JSON.parse(await (await example(name)).text());
}

/**
 * @param {string} route
 * @param {object} [args] those that the path does not take go in the query
 * @param {RequestInit} [init]
 */
async function call(route, args = {}, init = {}) {
  let path = route;
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(args)) {
    if (route.includes(`{${name}}`)) {
      path = path.replace(`{${name}}`, encodeURIComponent(value));
    } else {
      for (const one of [value ?? []].flat()) {
        query.append(name, one);
      }
    }
  }
  const headers = { ...(key.get() && { Authorization: `Bearer ${key.get()}` }), ...init.headers };
  return (await reach(`api/v1${path}?${query}`, { ...init, headers })).json();
}

/**
 * @param {string} url
 * @param {RequestInit} [init]
 */
async function reach(url, init) {
  const response = await fetch(url, init).catch(() => {
    throw new Problem("Headroom cannot be reached", [{ detail: "Check that it is running, and try again." }]);
  });
  if (response.ok) {
    return response;
  }
  throw response.headers.get("Content-Type")?.startsWith("application/problem+json")
    ? Problem.of(await response.json())
    : new Problem(`The answer was HTTP ${response.status}`, [{ detail: "Check the address, and any proxy." }]);
}
