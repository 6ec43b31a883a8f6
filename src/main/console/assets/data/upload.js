import { Problem } from "../api.js";
import { href } from "../page.js";
import { field, select, toolbar } from "../parts/controls.js";
import { card, fill, h, link } from "../parts/dom.js";
import { form } from "../parts/form.js";
import { warnings } from "../parts/notices.js";
import { FILE_KINDS, guess } from "./kinds.js";

// These outlive the view, so that a drop on any view can add to them, and an outcome is there to come back to.
const files = h("ul", { class: "files" });
const dateOrder = select("dateOrder", { "": "As the file shows", MDY: "Month first", DMY: "Day first" }, "");
const decimalMark = select("decimalMark", { "": "As the file shows", POINT: "1234.5", COMMA: "1234,5" }, "");
const timeZone = h("input", { id: "timeZone", placeholder: "America/New_York" });

/** Says that a file was stored. */
export const uploads = new EventTarget();

export function acceptDrops() {
  addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
      document.body.classList.add("dragging");
    }
  });
  addEventListener("dragleave", () => document.body.classList.remove("dragging"));
  addEventListener("drop", (event) => {
    document.body.classList.remove("dragging");
    if (event.dataTransfer?.files.length) {
      event.preventDefault();
      add([...event.dataTransfer.files]);
      location.hash = href("data");
    }
  });
}

export function uploadCard() {
  const picker = h("input", { id: "files", type: "file", multiple: true });
  picker.addEventListener("change", () => {
    add([...(picker.files ?? [])]);
    picker.value = "";
  });
  return card(
    "Upload",
    h(
      "label",
      { class: "drop" },
      h("span", {}, "Drop CSV, xlsx, JSON, zip or power flow files anywhere in the console, or choose them"),
      picker,
    ),
    files,
    h(
      "details",
      {},
      h("summary", {}, "If a file's dates, numbers or times are ambiguous"),
      toolbar(
        field("Date order (dateOrder)", dateOrder),
        field("Decimal mark (decimalMark)", decimalMark),
        field("Time zone (timeZone)", timeZone),
      ),
    ),
  );
}

/** @param {File[]} given */
async function add(given) {
  files.prepend(...(await Promise.all(given.map(entry))));
}

/**
 * Nothing is stored until it is asked for, since a stored row cannot be taken back.
 * @param {File} file
 */
async function entry(file) {
  const kind = select(
    undefined,
    [["", "Choose…"], ...FILE_KINDS.map((it) => [it.name, it.name])],
    (await guess(file))?.name ?? "",
  );
  const target = h("input", {
    required: true,
    "data-at": "/name",
    pattern: "[A-Za-z0-9][\\w.\\-]*",
    title: "Letters, digits, dots, dashes and underscores",
  });
  const targetField = h("span");
  const chosen = () => FILE_KINDS.find((it) => it.name === kind.value);
  const askForTarget = () => {
    const name = chosen()?.target;
    fill(targetField, name && field(name, target));
  };
  kind.required = true;
  kind.addEventListener("change", askForTarget);
  askForTarget();
  const store = async () => {
    await file
      .slice(0, 1)
      .arrayBuffer()
      .catch(() => {
        throw new Problem("The file cannot be read", [
          { detail: "If it has changed since you chose it, choose it again. Zip a folder first." },
        ]);
      });
    const stored = await chosen()?.store({
      file,
      target: target.value.trim(),
      notation: {
        dateOrder: dateOrder.value || undefined,
        decimalMark: decimalMark.value || undefined,
        timeZone: timeZone.value.trim() || undefined,
      },
    });
    uploads.dispatchEvent(new Event("stored"));
    return stored && receipt(stored);
  };
  const item = h(
    "li",
    { "aria-label": file.name },
    h(
      "p",
      { class: "table-bar" },
      h("strong", {}, file.name),
      h("button", { type: "button", onclick: () => item.remove() }, "Dismiss"),
    ),
    form("Store", store, toolbar(field("It holds", kind), targetField)),
  );
  return item;
}

/** @param {import("./kinds.js").Stored} stored */
export function receipt(stored) {
  return [
    h("p", { class: "notice done" }, stored.summary, " ", link(stored.view, "Show")),
    warnings(stored.warnings ?? []),
  ];
}
