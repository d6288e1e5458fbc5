// The outbox as a page: what waits and why, saving it to a file, and taking in a file from another device.

import { NOUNS, open, othersEntries, typedBy } from "./crew_page.js";
import { drafts, moveDraft } from "./drafts.js";
import { atTheSite, refresh } from "./office.js";
import * as outbox from "./outbox.js";
import { api, follow, outboxStatus, page, root, speciesName as nameOf } from "./records.js";
import { isBlank, totalsOf } from "./season.js";
import { ask, newId } from "./submission.js";
import { badge, dayMonth, fish, link, make, notice, plural, say, show, yearOf } from "./words.js";

const UPLOAD_MS = 600000;
const OUTCOMES = { saved: "received now", already_there: "already with the office", conflict: "clashed, and kept for review", held: "held for review, as the season is locked", refused: "refused" };
const byId = (id) => document.getElementById(id);
const everyones = () => outbox.sendable(outbox.allEntries().filter(({ project }) => project === page.project));
const dayOf = (date) => (/^\d{4}-(0[1-9]|1[0-2])-\d\d$/.test(date) ? `${dayMonth(date)} ${yearOf(date)}` : "no date");
const titleOf = ({ route, date }) => `${NOUNS[route] ?? "entry"} of ${dayOf(date)}`.replace(/^./, (letter) => letter.toUpperCase());

function gist({ route, over, changes, baseVersion, follows }) {
  const values = { ...over, ...changes };
  const numbers = route === "reports" ? totalsOf(values) : values;
  const caught = Object.entries(numbers).filter(([path, number]) => /^(counts.*upstream|catches.*kept)$/.test(path) && Number(number));
  const length = values.metf_mm || values.fl_mm || values.tl_mm || values.length_mm;
  const parts = [
    values.species && nameOf(values.species), values.sex, length && `${length} mm`, values.card && `card ${values.card}, no. ${values.position}`,
    values.tag && `tag ${values.tag}`, values.new_tag && `new tag ${values.new_tag}`, values.fish && `${values.fish} fish`,
    values.reach && `reach ${values.reach}`, values.redd && `redd ${values.redd}`,
    values.gear && `${values.missed ? "missed " : ""}${values.gear.replace("_", " ")} party`,
    ...caught.map(([path, number]) => `${fish(Number(number))} ${nameOf(path.split(".")[1])}`),
  ].filter(Boolean);
  const isRemoval = changes.removed || (route === "reports" && isBlank(values));
  return [isRemoval ? "Removed." : (baseVersion || follows) && "Corrected.", parts.join(", ")].filter(Boolean).join(" ");
}

const button = (id, text, className, onclick) => make("button", { type: "button", id, className, onclick }, text);

// A day that has not come has no page, so what was dated by a wrong clock is put right here.
function mover(id, text, { route, date }, move) {
  const day = make("input", { type: "date", defaultValue: date, min: "1880-01-01", max: "2199-12-31", required: true, ariaLabel: "The right day" });
  const onclick = () => {
    if (!day.reportValidity()) return;
    if (moveDraft(page.project, route, date, day.value)) move?.(day.value);
    else alert("That day has a draft of its own. Send or discard that first.");
  };
  return [day, button(id, text, "", onclick)];
}

function draftRow(draft) {
  const { route, date } = draft;
  const isAhead = date > atTheSite().day && !outbox.entries(page.project).some((entry) => entry.route === route && entry.date === date);
  return make("li", {}, link(`${root}${route}/${date}/`, titleOf(draft)), isAhead && make("div", { className: "buttons" }, ...mover(`move-${route}-${date}`, "Move to this day", draft)));
}

function row(entry) {
  const { id, route, date, refused } = entry;
  const state = refused ? badge("error", "Refused") : badge("warning", "On this device");
  const title = make("div", { className: "line" }, link(`${root}${route}/${date}/`, titleOf(entry)), make("span", { className: "push" }, state));
  const about = gist(entry) && make("p", { className: "help" }, gist(entry));
  if (!refused) return make("li", {}, title, about);
  const move = (day) => (route === "reports" ? outbox.moveReport(entry, day) : outbox.add({ ...entry, date: day, changes: { date: day } }));
  const mend = refused.fields.date ? mover(`move-${id}`, "Send for this day", entry, move) : [button(`again-${id}`, "Send again", "", () => outbox.add({ ...entry, changes: {} }))];
  const discard = button(`discard-${id}`, "Discard", "danger", () => confirm("Throw this entry away? It is not in the count.") && outbox.discard(entry));
  return make("li", {}, title, about, make("p", { className: "problem" }, refused.text), make("div", { className: "buttons" }, ...mend, discard));
}

function draw() {
  const [others, begun] = [othersEntries(), drafts(page.project)];
  say(...(outboxStatus() ?? (begun.length || others.length ? ["", "Nothing that you have sent is waiting."] : ["success", "✓ Nothing is waiting on this device."])));
  show(byId("entries"), ...outbox.entries(page.project).map(row));
  byId("send").hidden = !outbox.entries(page.project).some(({ refused }) => !refused);
  byId("begun").hidden = !begun.length;
  show(byId("drafts"), ...begun.map(draftRow));
  byId("others").hidden = !others.length;
  byId("others-text").textContent = `${plural(others.length, "entry", "entries")} by ${typedBy(others)}, not sent yet.`;
  if (page.canEnter) byId("send-others").disabled = !outbox.sendable(others).length;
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
byId("send-others")?.addEventListener("click", () => upload(asFile(outbox.sendable(othersEntries())), byId("others-outcome")));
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
