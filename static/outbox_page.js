// The outbox as a page: what waits and why, saving it to a file, and taking in a file from another device.

import { NOUNS, open, othersEntries, typedBy } from "./crew_page.js";
import { drafts } from "./drafts.js";
import { refresh } from "./office.js";
import * as outbox from "./outbox.js";
import { api, follow, outboxStatus, page, root, standing } from "./records.js";
import { totalsOf } from "./season.js";
import { ask, newId } from "./submission.js";
import { badge, dayMonth, fish, link, make, notice, plural, say, show } from "./words.js";

const UPLOAD_MS = 600000;
const OUTCOMES = { saved: "received now", already_there: "already with the office", conflict: "clashed, and kept for review", held: "held for review, as the season is locked", refused: "refused" };
const byId = (id) => document.getElementById(id);
const everyones = () => outbox.allEntries().filter(({ project }) => project === page.project);
const nameOf = (slug) => page.species.find((one) => one.slug === slug)?.name ?? slug;
const titleOf = ({ route, date }) => `${NOUNS[route] ?? "entry"} of ${/^\d{4}-\d\d-\d\d$/.test(date) ? dayMonth(date) : "no date"}`.replace(/^./, (letter) => letter.toUpperCase());

function gist({ route, over, changes }) {
  const values = { ...over, ...changes };
  if (route !== "reports") return [values.species && nameOf(values.species), values.sex, values.gear, values.card && `card ${values.card}, no. ${values.position}`].filter(Boolean).join(", ");
  const counts = Object.entries(totalsOf(values)).filter(([path, number]) => path.endsWith(".upstream") && number);
  return counts.map(([path, number]) => `${fish(number)} ${nameOf(path.split(".")[1])}`).join(", ");
}

// A day that has not come has no page, so an entry made by a wrong clock is corrected here.
function move(entry, day) {
  const { project, route, record } = entry;
  if (route !== "reports") return outbox.add({ ...entry, date: day, changes: { date: day } });
  const { date, ...typed } = standing(record, route).values;
  if (day === record) return outbox.add({ ...entry, changes: {} });
  outbox.add({ project, route, record: day, date: day, over: {}, baseVersion: null, changes: typed });
  outbox.discard(entry);
}

function row(entry) {
  const { id, route, date, refused } = entry;
  const state = refused ? badge("error", "Refused") : badge("warning", "On this device");
  const title = make("div", { className: "line" }, link(`${root}${route}/${date}/`, titleOf(entry)), make("span", { className: "push" }, state));
  const about = gist(entry) && make("p", { className: "help" }, gist(entry));
  if (!refused) return make("li", {}, title, about);
  const button = (text, className, onclick) => make("button", { type: "button", id: `${className}-${id}`, className, onclick }, text);
  const day = make("input", { type: "date", defaultValue: date, ariaLabel: "The right day" });
  const mend = refused.fields.date ? [day, button("Send for this day", "again", () => day.value && move(entry, day.value))] : [button("Send again", "again", () => outbox.add({ ...entry, changes: {} }))];
  const discard = button("Discard", "danger", () => confirm("Throw this entry away? The office does not have it.") && outbox.discard(entry));
  return make("li", {}, title, about, make("p", { className: "problem" }, refused.text), make("div", { className: "buttons" }, ...mend, discard));
}

function draw() {
  const [others, begun] = [othersEntries(), drafts(page.project)];
  say(...(outboxStatus() ?? (begun.length || others.length ? ["", "Nothing that you have sent is waiting."] : ["success", "✓ Nothing is waiting on this device."])));
  show(byId("entries"), ...outbox.entries(page.project).map(row));
  byId("send").hidden = !outbox.entries(page.project).some(({ refused }) => !refused);
  byId("begun").hidden = !begun.length;
  show(byId("drafts"), ...begun.map((one) => make("li", {}, link(`${root}${one.route}/${one.date}/`, titleOf(one)))));
  byId("others").hidden = !others.length;
  byId("others-text").textContent = `${plural(others.length, "entry", "entries")} by ${typedBy(others)}, not sent yet.`;
  byId("save-file").disabled = !everyones().length;
}

function asFile(entries) {
  const plain = entries.map(({ id, by, route, record, date, baseVersion, follows, changes, reason }) => ({ id, by, route, record, date, baseVersion, follows, changes, reason }));
  return new File([JSON.stringify({ weir_outbox: 1, project: page.project, entries: plain }, null, 1)], `weir-${page.project}-${entries.at(-1).date}-${newId().slice(0, 4)}.json`, { type: "application/json" });
}

async function upload(file, outcome) {
  show(outcome, notice("info", "Sending…"));
  const form = new FormData();
  form.append("file", file);
  const { body, code, detail } = await ask(`${api}outbox/`, { method: "POST", body: form, timeout: UPLOAD_MS });
  if (code) return show(outcome, notice("error", detail ?? "No answer from the office. Try again: nothing is ever counted twice."));
  const counts = Object.entries(OUTCOMES).filter(([name]) => body[name]).map(([name, words]) => `${fish(body[name])} ${words}`);
  const refused = body.entries.filter((one) => one.outcome === "refused");
  show(outcome, notice(refused.length ? "warning" : "success", `${counts.join("; ") || "The file has no entries"}.`), ...refused.map((one) => make("p", { className: "problem" }, `${titleOf(one)}: ${one.detail}`)));
  await refresh();
  const received = new Set(body.entries.filter((one) => one.outcome !== "refused").map(({ id }) => id));
  othersEntries().filter(({ id }) => received.has(id)).forEach(outbox.drop);
}

byId("send").addEventListener("click", outbox.flush);
byId("send-others")?.addEventListener("click", () => upload(asFile(othersEntries()), byId("others-outcome")));
byId("save-file").addEventListener("click", () => {
  const file = asFile(everyones());
  make("a", { href: URL.createObjectURL(file), download: file.name }).click();
});
byId("upload")?.addEventListener("submit", (event) => {
  event.preventDefault();
  upload(byId("file").files[0], byId("outcome"));
});

open().then(async () => {
  follow(draw);
  const lasting = await navigator.storage?.persisted?.().catch(() => false);
  byId("lasting").textContent = lasting
    ? "The browser has agreed to keep Weir’s storage until you clear it."
    : "The browser has not promised to keep Weir’s storage. Adding Weir to the home screen usually makes it. Do not clear its site data while entries wait.";
});
