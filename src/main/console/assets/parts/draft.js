import { field, numberInput, select, toolbar } from "./controls.js";
import { fill, fold, h } from "./dom.js";

/** @typedef {import("./controls.js").Options} Options */
/** @typedef {{name: string, applies: boolean, adopt: () => void, draw: () => Child}} Variant */

/**
 * One step of a JSON Pointer.
 * @param {string} name
 */
export function step(name) {
  return `/${name.replaceAll("~", "~0").replaceAll("/", "~1")}`;
}

/**
 * A request that is being edited. Each control is bound to a JSON Pointer, which is also how the service places its errors. Whatever
 * has no control is sent as it came.
 * @template {object} T
 */
export class Draft extends EventTarget {
  /** @param {T} value */
  constructor(value) {
    super();
    this.value = structuredClone(value);
  }

  /** @param {string} at */
  get(at) {
    return keysOf(at).reduce(
      (node, name) => (node && Object.hasOwn(node, name) ? node[name] : undefined),
      Object(this.value),
    );
  }

  /**
   * @param {string} at
   * @param {unknown} value undefined removes it, and any object that it leaves empty
   */
  set(at, value) {
    const parentAt = at.slice(0, at.lastIndexOf("/"));
    const name = keysOf(at).at(-1) ?? "";
    const parent = this.get(parentAt);
    if (!parent) {
      value !== undefined && this.set(parentAt, { [name]: value });
    } else if (value !== undefined || Array.isArray(parent)) {
      parent[name] = value;
    } else if (delete parent[name] && Object.keys(parent).length === 0 && /\D$/.test(parentAt)) {
      this.set(parentAt, undefined);
    }
    this.dispatchEvent(new Event("change"));
  }

  /**
   * @param {string} name
   * @param {string} at
   * @param {Parameters<typeof h>[1]} [attributes]
   * @param {number} [scale] what is shown for 1
   */
  number(name, at, attributes, scale = 1) {
    // Twelve figures hide the noise of binary fractions, in which 100 times 0.07 is not 7.
    /** @param {number} value */
    const tidy = (value) => (scale === 1 ? value : Number(value.toPrecision(12)));
    const value = this.get(at);
    const input = numberInput(undefined, value === undefined ? "" : tidy(value * scale), attributes);
    return this.#bound(name, at, input, () => (input.value ? tidy(input.valueAsNumber / scale) : undefined));
  }

  /**
   * A percent on the page, and a fraction in the request.
   * @param {string} name
   * @param {string} at
   * @param {Parameters<typeof h>[1]} [attributes]
   */
  percent(name, at, attributes) {
    return this.number(`${name}, %`, at, { min: 0, max: 100, ...attributes }, 100);
  }

  /**
   * @param {string} name
   * @param {string} at
   * @param {Parameters<typeof h>[1]} [attributes]
   */
  text(name, at, attributes) {
    const input = h("input", { required: true, value: this.get(at), ...attributes });
    return this.#bound(name, at, input, () => input.value.trim() || undefined);
  }

  /**
   * A list of whole numbers, typed with commas or spaces between.
   * @param {string} name
   * @param {string} at
   */
  integers(name, at) {
    const input = h("input", { value: this.get(at)?.join(", "), pattern: "[\\d, ]*", title: "Numbers, such as 2, 5" });
    return this.#bound(name, at, input, () => input.value.match(/\d+/g)?.map(Number));
  }

  /**
   * @param {string} name
   * @param {string} at
   * @param {Options} options with the value "" for none
   */
  choice(name, at, options) {
    const control = select(undefined, options, this.get(at) ?? "");
    return this.#bound(name, at, control, () => control.value || undefined);
  }

  /**
   * @param {string} name
   * @param {string} at
   * @param {[yes: string, no: string]} answers
   */
  flag(name, at, [yes, no]) {
    const control = select(undefined, { true: yes, false: no }, `${this.get(at) ?? false}`);
    return this.#bound(name, at, control, () => control.value === "true");
  }

  /**
   * Any of some names, as a list.
   * @param {string} legend
   * @param {string} at
   * @param {string[]} names
   */
  ticks(legend, at, names) {
    /** @type {string[]} */
    const given = this.get(at) ?? [];
    const boxes = [...new Set([...names, ...given])].map((value) =>
      h("input", { type: "checkbox", value, checked: given.includes(value) }),
    );
    const element = group(legend, at, toolbar(boxes.map((box) => h("label", { class: "tick" }, box, box.value))));
    element.addEventListener("change", () =>
      this.set(
        at,
        boxes.filter((box) => box.checked).map((box) => box.value),
      ),
    );
    return element;
  }

  /**
   * An optional number for each of some names, folded away.
   * @param {string} legend
   * @param {string} at
   * @param {string[]} names
   * @param {number} [scale]
   */
  numbersByName(legend, at, names, scale) {
    const all = [...new Set([...names, ...Object.keys(this.get(at) ?? {})])];
    return fold(
      legend,
      group(legend, at, toolbar(all.map((name) => this.number(name, at + step(name), OPTIONAL, scale)))),
    );
  }

  /**
   * Items that can be added and removed.
   * @param {string} noun
   * @param {string} at
   * @param {() => unknown} blank
   * @param {(at: string, remove: HTMLElement, position: number) => Child} draw
   */
  list(noun, at, blank, draw) {
    const items = h("div", { class: "stack" });
    /** @returns {unknown[]} */
    const all = () => this.get(at) ?? [];
    /** @type {(changed: unknown[]) => void} */
    const change = (changed) => {
      this.set(at, changed);
      redraw();
    };
    /** @param {number} i */
    const remover = (i) => {
      const onclick = () => {
        change(all().toSpliced(i, 1));
        add.focus();
      };
      return h("button", { type: "button", "aria-label": `Remove ${noun} ${i + 1}`, onclick }, "Remove");
    };
    const redraw = () =>
      fill(
        items,
        all().map((_, i) => draw(`${at}/${i}`, remover(i), i)),
      );
    const onclick = () => {
      change([...all(), blank()]);
      items.lastElementChild?.querySelector("input")?.focus();
    };
    const add = h("button", { type: "button", onclick }, `Add a ${noun}`);
    return [redraw(), h("p", {}, add)];
  }

  /**
   * A choice among ways to give one thing, with the controls of the way chosen.
   * @param {string} name
   * @param {Variant[]} variants
   */
  oneOf(name, variants) {
    const first = variants.find((it) => it.applies) ?? variants[0];
    const control = select(
      undefined,
      variants.map((it) => [it.name, it.name]),
      first?.name ?? "",
    );
    const controls = h("div", { class: "stack" }, first?.draw());
    control.addEventListener("change", () => {
      const chosen = variants[control.selectedIndex];
      chosen?.adopt();
      fill(controls, chosen?.draw());
    });
    return [toolbar(field(name, control)), controls];
  }

  /**
   * Drawn again whenever what it shows has changed.
   * @template V
   * @param {() => V} read
   * @param {(value: V) => Child} draw
   */
  live(read, draw) {
    const element = h("div", { class: "stack" }, draw(read()));
    let shown = JSON.stringify(read());
    this.addEventListener("change", () => {
      if (element.isConnected && JSON.stringify(read()) !== shown) {
        shown = JSON.stringify(read());
        fill(element, draw(read()));
      }
    });
    return element;
  }

  /**
   * @param {string} name
   * @param {string} at
   * @param {HTMLElement} control
   * @param {() => unknown} read
   */
  #bound(name, at, control, read) {
    control.dataset.at = at;
    for (const type of ["input", "change"]) {
      control.addEventListener(type, () => this.set(at, read()));
    }
    return field(name, control);
  }
}

export const OPTIONAL = { required: false };

/**
 * Controls that belong together, and the place for errors in any that have no control.
 * @param {string} legend
 * @param {string | undefined} at
 * @param {Child[]} children
 */
export function group(legend, at, ...children) {
  return h("fieldset", { "data-at": at }, h("legend", {}, legend), h("div", { class: "stack" }, children));
}

/** @param {string} at */
function keysOf(at) {
  return at
    .split("/")
    .slice(1)
    .map((name) => name.replaceAll("~1", "/").replaceAll("~0", "~"));
}
