import { get, key } from "./api.js";
import { refresh } from "./page.js";
import { field } from "./parts/controls.js";
import { h, note } from "./parts/dom.js";
import { form } from "./parts/form.js";

/** Takes an API key or a token, and shows whose it is. */
export function keyButton() {
  const button = h("button", { id: "key", type: "button", onclick: ask }, "API key");

  /** @param {Api["Identity"]} [caller] */
  function name(caller) {
    const isKnown = caller && caller.name !== "anonymous";
    button.textContent = isKnown ? `API key: ${caller.name} (${caller.role.toLowerCase()})` : "API key";
  }

  function ask() {
    const input = h("input", { type: "password", required: true, autocomplete: "off", pattern: "\\s*[!-~]+\\s*" });
    /** @type {(value: string | null, caller?: Api["Identity"]) => undefined} */
    const use = (value, caller) => {
      key.set(value);
      name(caller);
      dialog.close();
      for (const refusal of document.querySelectorAll(".problem")) {
        refusal.remove();
      }
      refresh();
    };
    const check = async () => {
      const given = input.value.trim();
      return use(given, await get("/caller", {}, { headers: { Authorization: `Bearer ${given}` } }));
    };
    const dialog = h(
      "dialog",
      { "aria-label": "API key", onclose: () => dialog.remove() },
      h("h2", {}, "API key"),
      form("Use this key", check, field("Key or token", input), note("It is kept until this tab closes.")),
      h(
        "p",
        { class: "toolbar" },
        key.get() && h("button", { type: "button", onclick: () => use(null) }, "Forget the key"),
        h("button", { type: "button", onclick: () => dialog.close() }, "Close"),
      ),
    );
    document.body.append(dialog);
    dialog.showModal();
  }

  if (key.get()) {
    get("/caller").then(name, () => name());
  }
  return button;
}
