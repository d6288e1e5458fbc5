// The tally: one large button for each species. Each sitting is a counting period of its own.

import { addSpan, clockNow, expand, form, input, shownCards, wholeNumber } from "./report_fields.js";

const dialog = document.getElementById("tally");
const undo = dialog.querySelector("[data-undo]");
let periods = new Map();
let taps = [];

const changed = () => form.dispatchEvent(new Event("input"));

export function openTally() {
  periods = new Map();
  taps = [];
  dialog.querySelector("[value=upstream]").checked = true;
  layOutKeys();
  dialog.showModal();
}

export const closeTally = () => dialog.close();

function layOutKeys() {
  const upstream = dialog.querySelector(":checked").value === "upstream";
  const keys = shownCards().flatMap((card) => {
    const { name } = card.dataset;
    if (upstream) return [key(card, "upstream", name), ...("jacks" in card.dataset ? [key(card, "jacks", `${name} jack`)] : [])];
    if ("kelts" in card.dataset) return [key(card, "kelts", `${name} kelt`), key(card, "downstream", `${name}, unspawned`)];
    return [key(card, "downstream", `${name} down`)];
  });
  dialog.querySelector(".keys").replaceChildren(...keys);
  show();
}

function key(card, field, label) {
  const button = document.createElement("button");
  const isMain = field === "upstream" || field === ("kelts" in card.dataset ? "kelts" : "downstream");
  button.classList.toggle("primary", card.classList.contains("managed") && isMain);
  button.dataset.total = `counts.${card.dataset.species}.${field}`;
  button.append(`+1 ${label}`, document.createElement("b"));
  button.addEventListener("click", () => tap(card, field, label));
  return button;
}

function tap(card, field, label) {
  const { species } = card.dataset;
  if (!periods.has(species)) periods.set(species, addSpan("periods", { species, method: "tally", start: clockNow() }));
  const { path } = periods.get(species).dataset;
  const count = input(`${path}.${field}`);
  count.value = wholeNumber(count.value) + 1;
  input(`${path}.end`).value = clockNow();
  taps.push({ species, count, label });
  expand(card, true);
  navigator.vibrate?.(15);
  show();
}

function takeBack() {
  const { species, count } = taps.pop();
  count.value = wholeNumber(count.value) - 1 || "";
  if (!taps.some((earlier) => earlier.species === species)) {
    periods.get(species).remove();
    periods.delete(species);
  }
  navigator.vibrate?.([15, 60, 15]);
  show();
}

function show() {
  changed();
  for (const button of dialog.querySelectorAll("[data-total]")) {
    button.querySelector("b").textContent = wholeNumber(input(button.dataset.total).value).toLocaleString("en-US");
  }
  undo.disabled = !taps.length;
  undo.textContent = taps.length ? `Undo +1 ${taps.at(-1).label}` : "Undo";
}

undo.addEventListener("click", takeBack);
dialog.addEventListener("change", layOutKeys);
dialog.querySelector("[data-done]").addEventListener("click", closeTally);
