// A project's records as this device knows them: the office's copy, with what waits in the outbox laid over it.

import * as copies from "./copies.js";
import * as device from "./device.js";
import * as outbox from "./outbox.js";
import { fish, link, yearOf } from "./words.js";

export const page = JSON.parse(document.getElementById("page").textContent);
export const root = `/projects/${page.project}/`;
export const api = `/api/v1/projects/${page.project}/`;
// The address alone says which day it is, as the page may be one that was kept for any day.
export const date = location.pathname.match(/\/(\d{4}-\d\d-\d\d)\/$/)?.[1];
export const signIn = () => link(`/sign-in/?next=${encodeURIComponent(location.pathname + location.search)}`, "Sign in");

const draws = [];
const worked = new Map();
let due = false;

// Each has its `values` as text by path, and the `baseVersion` and `follows` for a change made over them.
// It also says whether it is `waiting`, why it was `refused`, and the `version` and `review` that the office has.
function byId(route) {
  if (worked.has(route)) return worked.get(route);
  const saved = copies.under(copies.recordKey(page.project, route)).sort((one, other) => one.order - other.order);
  const found = new Map(saved.map((row) => [row.id, { ...row, baseVersion: row.version, follows: null }]));
  for (const entry of outbox.entries(page.project).filter((one) => one.route === route)) {
    const before = found.get(entry.record);
    const values = { date: entry.date, ...(entry.over ?? before?.values), ...entry.changes };
    const { record: id, baseVersion, id: follows } = entry;
    found.set(id, { ...before, id, values, baseVersion, follows, waiting: true, refused: before?.refused ?? entry.refused });
  }
  worked.set(route, found);
  return found;
}

export const records = (route = page.route) => [...byId(route).values()];
export const standing = (id, route = page.route) => byId(route).get(id) ?? { id, values: {}, baseVersion: null, follows: null };
export const live = (list) => list.map(({ values }) => values).filter((values) => !values.removed);

// Whether two tags, reaches or the like are one. They match in any case.
export const same = (one = "", other = "") => one.toLowerCase() === other.toLowerCase();

// The live records of this page's season, by date, without the one whose id is `except`.
export const ofThisSeason = (except) => live(records().filter(({ id }) => id !== except)).filter((one) => yearOf(one.date) === yearOf(date)).sort((one, other) => one.date.localeCompare(other.date));

export const speciesName = (slug) => page.species.find((one) => one.slug === slug)?.name ?? slug;

// The species that the address names, or else that of the latest record.
export function usualSpecies(otherwise) {
  const chosen = new URLSearchParams(location.search).get("species");
  const dated = ofThisSeason().filter((one) => !one.undated);
  const latest = (dated.findLast((one) => one.date <= date) ?? dated[0])?.species;
  return page.species.find(({ slug }) => slug === chosen)?.slug ?? latest ?? otherwise ?? page.species[0].slug;
}

// `base` is the record as it stood when the changes were begun. Returns the entry's key on the device.
export function save({ id, values, baseVersion, follows }, changes, reason) {
  const day = page.route === "reports" ? id : (changes.date ?? values.date);
  return outbox.add({ project: page.project, route: page.route, record: id, date: day, over: values, baseVersion, follows, changes, reason });
}

export const discard = (id) => outbox.discard({ project: page.project, route: page.route, record: id });

export function redraw() {
  worked.clear();
  if (due) return;
  due = true;
  queueMicrotask(() => {
    due = false;
    draws.forEach((draw) => draw());
  });
}

// `draw` is called now, and after every change to the records, the outbox or a draft.
export function follow(draw) {
  draws.push(draw);
  draw();
}

// What to say while entries wait, as the arguments of `say`. `subject` is such as "2 on this device".
export function whileWaiting(subject) {
  if (device.isSaving()) return ["", "Saving…"];
  if (device.isFull()) return ["error", "This device’s storage is full or switched off, so only this page holds what you entered. Keep it open until that is sent. ", link(`${root}outbox/`, "Outbox")];
  const waiting = `${subject}, not sent yet.`;
  return {
    null: ["warning", `${subject}. Sending…`],
    unanswered: ["warning", `${waiting} No answer from the office. Sending goes on when the link returns.`],
    server_error: ["error", `${waiting} The office’s server had a fault, and it will be tried again.`],
    not_authenticated: ["error", `${waiting} You are signed out. `, signIn()],
    other_user: ["error", `${waiting} Someone else is signed in here now. `, signIn()],
    permission_denied: ["error", `${waiting} Your role does not allow it, or the page needs reloading.`],
  }[outbox.stalled];
}

export function outboxStatus() {
  const entries = outbox.entries(page.project);
  const refused = entries.filter((entry) => entry.refused).length;
  if (refused && !device.isFull()) return ["error", `${refused} could not be saved, and ${refused > 1 ? "are" : "is"} not counted until corrected. `, link(`${root}outbox/`, "Outbox")];
  return entries.length || device.isFull() ? whileWaiting(`${fish(entries.length)} on this device`) : null;
}

copies.onChange(redraw);
outbox.onChange(redraw);
