import { Problem } from "../api.js";
import { fill, h } from "./dom.js";
import { problem, waiting } from "./notices.js";
import { plain } from "./terms.js";

let faultCount = 0;

/**
 * A form that cannot be sent twice at once, with its outcome below it. A fault goes beside the control or group whose `data-at` is
 * nearest to the fault's JSON Pointer.
 * @param {string} button
 * @param {() => Promise<Child>} work
 * @param {Child[]} children
 */
export function form(button, work, ...children) {
  const outcome = h("div", { "aria-live": "polite" });
  const submit = h("button", { class: "primary" }, button);
  /** @param {Event} event */
  const onsubmit = async (event) => {
    event.preventDefault();
    // Not disabled, which would drop the keyboard's focus.
    if (submit.ariaDisabled !== "true") {
      submit.ariaDisabled = "true";
      clearFaults(element);
      fill(outcome, waiting("Working"));
      fill(outcome, await work().catch((failure) => problem(placeFaults(element, failure))));
      submit.ariaDisabled = "false";
    }
  };
  const element = h("form", { onsubmit }, children, h("p", {}, submit), outcome);
  // The browser cannot point at a field that is folded away.
  element.addEventListener("invalid", ({ target }) => target instanceof Element && unfold(target), true);
  return element;
}

/** @param {HTMLElement} within */
function clearFaults(within) {
  for (const fault of within.querySelectorAll(".fault")) {
    fault.remove();
  }
  for (const place of within.querySelectorAll("[data-at]")) {
    place.removeAttribute("aria-invalid");
    place.removeAttribute("aria-describedby");
  }
}

/**
 * Gives what is left to say below the form.
 * @param {HTMLElement} within
 * @param {unknown} failure
 */
function placeFaults(within, failure) {
  if (!(failure instanceof Problem)) {
    return failure;
  }
  const left = failure.faults.filter((fault) => !place(within, fault));
  within.querySelector(".fault")?.scrollIntoView({ block: "center" });
  const first = within.querySelector("[aria-invalid]");
  if (first instanceof HTMLElement) {
    first.focus({ preventScroll: true });
  }
  const marked = left.length < failure.faults.length ? [{ detail: "Correct what is marked above." }] : [];
  return new Problem(failure.message, [...marked, ...left], failure.kind);
}

/**
 * @param {HTMLElement} within
 * @param {Api["Fault"]} fault
 */
function place(within, { pointer, detail }) {
  /** @param {Element} element */
  const at = (element) => element.getAttribute("data-at") ?? "";
  const [nearest] = [...within.querySelectorAll("[data-at]")]
    .filter((element) => pointer && `${pointer}/`.startsWith(`${at(element)}/`))
    .sort((a, b) => at(b).length - at(a).length);
  if (!nearest) {
    return false;
  }
  const message = h("p", { class: "fault", id: `fault-${++faultCount}` }, plain(detail));
  const isGroup = nearest instanceof HTMLFieldSetElement;
  (isGroup ? nearest.querySelector("legend") : nearest.closest("label"))?.after(message);
  nearest.setAttribute("aria-describedby", message.id);
  nearest.ariaInvalid = isGroup ? null : "true";
  unfold(nearest);
  return true;
}

/** @param {Element} element */
function unfold(element) {
  for (let details = element.closest("details"); details; details = details.parentElement?.closest("details") ?? null) {
    details.open = true;
  }
}
