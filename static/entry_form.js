// The form that takes one fish or party after another, and the list of the day's records beneath it.

import { follow, make, outbox, page, records, save } from "./records.js";
import { newId } from "./submission.js";

export const form = document.getElementById("entry-form");
export const field = (name) => form.elements[name];
export const ofTheDay = () => records().filter(({ values }) => values.date === page.date);
export const live = (list) => list.map(({ values }) => values).filter((values) => !values.removed);

const byId = (id) => document.getElementById(id);
const inputs = () => [...form.querySelectorAll("[name]")];
const isTick = (input) => input.type === "radio" || input.type === "checkbox";

let kind;
let editing = null;
let putAside = null;
let asked = "";

// A number as people type it, or NaN.
export const number = (text) => (/^(\d+[.,]?\d*|[.,]\d+)$/.test(text) ? Number(text.replace(",", ".")) : NaN);

export function typed() {
  const values = Object.fromEntries(inputs().map((input) => [input.name, ""]));
  for (const input of inputs()) if (!isTick(input) || input.checked) values[input.name] = input.value.trim();
  return values;
}

export function fill(values) {
  for (const input of inputs()) {
    if (isTick(input)) input.checked = values[input.name] === input.value;
    else input.value = values[input.name] ?? (input.options?.[0].value || "");
  }
  for (const more of form.querySelectorAll("details")) more.open ||= [...more.querySelectorAll("[data-opens]")].some((input) => (isTick(input) ? input.checked : input.value));
  mark([], "");
}

// Takes [name, message] pairs. One that has no field goes above the buttons.
export function mark(problems, tone) {
  form.querySelectorAll(".problem").forEach((note) => note.remove());
  for (const input of inputs()) ["aria-invalid", "aria-describedby"].forEach((name) => input.removeAttribute(name));
  problems.forEach(([name, message], index) => {
    const input = inputs().find((one) => one.name === name && one.type !== "hidden");
    const id = `problem-${index}`;
    const note = make("p", { id, className: `problem ${tone}`, role: "alert" }, message);
    (input?.closest(".field") ?? byId("problems")).append(note);
    input?.setAttribute("aria-describedby", id);
    if (tone === "error") input?.setAttribute("aria-invalid", "true");
    input?.closest("details")?.setAttribute("open", "");
    if (!index) input?.focus();
    if (!index) input?.select?.();
  });
  asked = tone === "warning" ? JSON.stringify(typed()) : "";
  byId("save").textContent = asked ? "It is right: save" : editing ? "Save changes" : kind.saveLabel;
}

export function add(values) {
  const filled = Object.entries(values).filter(([, text]) => text !== "");
  save(newId(), { ...Object.fromEntries(filled), date: page.date });
}

function submit() {
  const now = typed();
  const changed = Object.keys(now).filter((name) => !editing || now[name] !== editing.shown[name]);
  const { problems, doubts } = kind.check(now, editing?.id);
  // A value that was stored before is not questioned again, unless the species has changed.
  const fresh = (list) => list.filter(([name]) => changed.includes(name) || changed.includes("species"));
  if (fresh(problems).length) return mark(fresh(problems), "error");
  if (fresh(doubts).length && asked !== JSON.stringify(now)) return mark(fresh(doubts), "warning");
  const values = kind.toRecord(now);
  if (!editing) {
    add(values);
    return ready(now);
  }
  const before = kind.toRecord(editing.shown);
  const changes = Object.entries(values).filter(([name, text]) => text !== before[name]);
  if (changes.length || editing.refused) save(editing.id, Object.fromEntries(changes));
  stopEditing();
}

function ready(last) {
  fill(kind.next(last));
  kind.show?.();
  kind.focus();
}

function edit(record) {
  putAside ??= typed();
  editing = { id: record.id, refused: record.refused };
  fill(kind.toForm(record.values));
  editing.shown = typed();
  form.classList.add("correcting");
  byId("remove").textContent = record.refused ? "Discard" : record.values.removed ? "Put back" : "Remove";
  byId("remove").onclick = () => {
    if (record.refused) outbox.discard(record.id);
    else save(record.id, { removed: record.values.removed ? "" : "true" });
    stopEditing();
  };
  byId("history").href = `${page.root}changes/?record=${record.id}`;
  kind.show?.();
  form.scrollIntoView();
  kind.focus();
  if (record.refused) mark(Object.keys(record.refused.fields).length ? Object.entries(record.refused.fields) : [["", record.refused.text]], "error");
}

// What was being typed for the next record comes back.
function stopEditing() {
  editing = null;
  form.classList.remove("correcting");
  fill({ ...putAside, ...kind.counters?.(putAside) });
  putAside = null;
  kind.show?.();
  kind.focus();
}

function row(record) {
  const { values, waiting, refused } = record;
  const state = refused ? ["error", "Refused"] : waiting ? ["warning", "On this device"] : values.removed ? ["", "Removed"] : null;
  const parts = [make("span", { className: values.removed ? "struck" : "" }, ...kind.describe(values))];
  if (state) parts.push(make("span", { className: `badge ${state[0]}` }, state[1]));
  if (refused) parts.push(make("small", {}, refused.text));
  return make("li", {}, make(page.canEnter ? "button" : "div", { onclick: page.canEnter ? () => edit(record) : null }, ...parts));
}

// `described` says how one kind of record is checked, shown and made ready. See fish.js.
export function start(described) {
  kind = described;
  follow(() => {
    byId("list").replaceChildren(...ofTheDay().reverse().map(row));
    byId("none").hidden = ofTheDay().length > 0;
    kind.tally(live(ofTheDay()));
  });
  if (!page.canEnter) return;
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    submit();
  });
  form.addEventListener("input", () => form.querySelector(".problem") && mark([], ""));
  byId("cancel").addEventListener("click", stopEditing);
  form.querySelector("fieldset").disabled = false;
  ready(null);
}
