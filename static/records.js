// A page's fish or interviews: those that the office has, with what waits in the outbox laid over them.

import { Outbox } from "./outbox.js";
import { flatten } from "./submission.js";

export const page = JSON.parse(document.getElementById("page").textContent);
export const outbox = new Outbox(page);

const saved = new Map(page.records.map((record) => [record.id, flatten(record)]));
const status = document.getElementById("status");
let clash = null;

export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

// Each has its values as text by path, whether it is `waiting`, and why it was `refused`, if it was.
export function records() {
  const found = new Map([...saved].map(([id, values]) => [id, { id, values }]));
  for (const { route, record: id, changes, refused } of outbox.entries()) {
    const before = found.get(id);
    if (route !== page.route || !(before || changes.date)) continue;
    found.set(id, { id, values: { ...before?.values, ...changes }, waiting: true, refused: before?.refused ?? refused });
  }
  return [...found.values()];
}

export function save(id, changes) {
  const known = saved.get(id);
  const date = changes.date ?? known?.date ?? page.date;
  outbox.add({ route: page.route, record: id, date, baseVersion: known ? Number(known.version) : null, changes });
}

// `draw` is called now and after every change, with the record that the office has just answered for, if any.
export function follow(draw) {
  outbox.addEventListener("change", ({ detail: { entry, answer } }) => {
    const ours = entry?.route === page.route;
    if (ours && answer.code === "saved") saved.set(entry.record, flatten(answer.report));
    if (answer?.code === "conflict") clash = answer.conflict;
    draw(ours ? answer.report : null);
    showStatus();
  });
  draw(null);
  showStatus();
  outbox.flush();
}

function showStatus() {
  const entries = outbox.entries();
  const refused = entries.filter((entry) => entry.refused).length;
  const waiting = `${entries.length} on this device, not sent yet.`;
  if (outbox.unkept.size && outbox.stalled) say("error", "This device cannot keep entries. Keep this page open until they are sent.");
  else if (clash) say("error", "Someone else changed the same thing. Yours waits beside it.", { href: `${page.root}conflicts/${clash}/`, textContent: "Compare them" });
  else if (refused) say("error", `${refused} could not be saved, and ${refused > 1 ? "are" : "is"} not counted until corrected.`);
  else if (!entries.length) say(saved.size ? "success" : "", saved.size ? "✓ All received by the office." : "");
  else if (outbox.stalled === "not_authenticated") say("error", `${waiting} You are signed out.`, { href: page.signIn, textContent: "Sign in" });
  else if (outbox.stalled === "permission_denied") say("error", `${waiting} Your role does not allow it, or the page needs reloading.`);
  else say("warning", outbox.stalled ? `${waiting} They go when the link returns.` : "Sending…");
}

function say(tone, text, link) {
  status.className = tone ? `notice ${tone}` : "";
  status.replaceChildren(text, ...(link ? [" ", make("a", link)] : []));
}
