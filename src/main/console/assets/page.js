/** @typedef {Record<string, string | number | null | undefined>} Settings */

/**
 * @param {string} path
 * @param {Settings} [settings] those with no value are left out
 */
export function href(path, settings = {}) {
  const given = Object.entries(settings).filter(([, value]) => (value ?? "") !== "");
  const query = new URLSearchParams(given.map(([name, value]) => [name, `${value}`]));
  return `#/${path}${given.length ? `?${query}` : ""}`;
}

/** Draws the view in the address again. */
export function refresh() {
  dispatchEvent(new Event("hashchange"));
}

/** One showing of a view. All that it shows follows from the address, so a link keeps it. */
export class Page {
  #left = new AbortController();

  /** @type {Api["Holding"][]} */
  holdings = [];

  /** Set by a view that can say more than its usual heading. */
  title = "";

  /** @type {Map<string, HTMLElement>} */
  #kept;

  /**
   * @param {string} hash
   * @param {Page} [before] the showing that this one replaces
   */
  constructor(hash, before) {
    const [, path = "", query = ""] = /^#?\/?([^?]*)\??(.*)$/.exec(hash) ?? [];
    this.path = path || (query ? "requirements" : "desk");
    this.#kept = before?.path === this.path ? before.#kept : new Map();
    /** @type {Partial<Record<string, string>>} */
    this.settings = Object.fromEntries(new URLSearchParams(query));
  }

  /**
   * Gives a setting, and writes its default into the address so that a link outlasts newer data.
   * @param {string} name
   * @param {string} fallback
   */
  pin(name, fallback) {
    const value = this.settings[name] || fallback;
    this.settings[name] = value;
    if (!this.hasLeft) {
      history.replaceState(null, "", this.link({}));
    }
    return value;
  }

  /** @param {Settings} changes */
  link(changes) {
    return href(this.path, { ...this.settings, ...changes });
  }

  /** @param {Settings} changes */
  change(changes) {
    // From the address, which may hold an earlier change that is not yet drawn.
    const now = new Page(location.hash);
    if (now.path !== this.path) {
      return;
    } else if (now.link(changes) === location.hash) {
      refresh();
    } else {
      location.hash = now.link(changes);
    }
  }

  /**
   * A form that lasts until the view is left, so that drawing it again loses nothing that was typed.
   * @param {string} name
   * @param {() => HTMLElement} make
   */
  keep(name, make) {
    const form = this.#kept.get(name) ?? make();
    this.#kept.set(name, form);
    return form;
  }

  /** @param {string} dataset */
  holding(dataset) {
    return this.holdings.find((holding) => holding.dataset === dataset);
  }

  get hasLeft() {
    return this.#left.signal.aborted;
  }

  leave() {
    this.#left.abort();
  }
}
