// Every entry from every form waits here until the office has it. The layout is described in docs/offline.md.
// An entry that the office may have never changes, so it can be sent any number of times, by any tab, or from a file.

import * as copies from "./copies.js";
import * as device from "./device.js";
import { upgrade } from "./outbox_upgrade.js";
import { newId, send, user } from "./submission.js";

const FORMAT = 1;
const RETRY_MS = 15000;
const NO_USE_GOING_ON = ["unanswered", "not_authenticated", "other_user"];
const listeners = [];
let sending = false;

// Why the last round left entries waiting, as the code of an answer.
export let stalled = null;

// A listener gets the entry and its answer when there is one.
export const onChange = (listener) => listeners.push(listener);
const tell = (entry, answer) => listeners.forEach((listener) => listener(entry, answer));

// Everyone's, oldest first.
export function allEntries() {
  const found = device.list("weir.outbox.").filter(([, entry]) => entry.format === FORMAT);
  const placed = found.map(([key, entry]) => ({ ...entry, key, owner: key.split(".")[2], project: key.split(".")[3] }));
  return placed.sort((one, other) => one.order - other.order);
}

export const entries = (project) => allEntries().filter((entry) => entry.owner === user.id && (project ?? entry.project) === entry.project);
const recordOf = ({ project, route, record }) => `${project}/${route}/${record}`;
const chainOf = (entry) => entries().filter((other) => recordOf(other) === recordOf(entry));
const keep = ({ key, owner, project, ...entry }) => device.write(key, entry);
export const drop = ({ key }) => device.write(key, null);

function fromTheRefusal(entry) {
  const chain = chainOf(entry);
  return chain.some((one) => one.refused) ? chain.slice(chain.findIndex((one) => one.refused)) : [];
}

// `changes` were typed `over` values that stood at `baseVersion`, or that the entry which it `follows` had left.
// A change to a refused entry takes its place. Returns the key under which the device keeps it.
export function add({ project, route, record, date, over, baseVersion, follows = null, changes, reason = "" }) {
  const replaced = fromTheRefusal({ project, route, record });
  if (replaced.length) {
    const typed = Object.assign({}, ...replaced.map((one) => one.changes), changes);
    ({ baseVersion, follows, over = {} } = replaced[0]);
    // If the office has lost what came before, as by going back to a backup, everything is said again.
    if (replaced[0].refused.baseIsGone) [changes, over, follows, baseVersion] = [{ ...over, ...typed }, {}, null, null];
    else changes = Object.fromEntries(Object.entries(typed).filter(([path, text]) => !replaced[0].over || text !== (over[path] ?? "")));
    reason ||= replaced[0].reason ?? "";
  }
  const id = newId();
  const key = `weir.outbox.${user.id}.${project}.${id}`;
  const order = replaced[0]?.order ?? Math.max(Date.now(), (allEntries().at(-1)?.order ?? 0) + 1);
  const isEmpty = !Object.keys(changes).length;
  const kept = isEmpty || keep({ key, format: FORMAT, id, order, by: user.name, route, record, date, baseVersion, follows, over, changes, reason });
  replaced.forEach(drop);
  Promise.resolve(kept).then(flush);
  return key;
}

// Only what was refused, and what was typed over that. Anything else may already be with the office.
export const discard = (entry) => fromTheRefusal(entry).forEach(drop);

// A refused report, and what was typed over it, go to another day. They keep their ids, so that the office cannot
// also take them for the first day from a file that was saved earlier.
export function moveReport(entry, date) {
  const after = allEntries().at(-1).order + 1;
  fromTheRefusal(entry).forEach(({ refused, ...one }, at) => keep({ ...one, record: date, date, order: after + at }));
  flush();
}

// Those that the office has not turned down, and that were not typed over one that it has.
export function sendable(some) {
  const stopped = new Set();
  return some.filter(({ id, follows, refused }) => !((refused || stopped.has(follows)) && stopped.add(id)));
}

// In order. An entry that is refused, or that the server fails on, holds up only later changes to the same record.
export async function flush() {
  await ready;
  if (sending || !user.id) return;
  sending = true;
  const passedOver = new Set();
  let cause = null;
  try {
    for (let entry; !NO_USE_GOING_ON.includes(cause) && (entry = next(passedOver)); ) {
      const answer = await send(`/api/v1/projects/${recordOf(entry)}/`, entry, { askFirst: false });
      if ([...NO_USE_GOING_ON, "server_error", "permission_denied"].includes(answer.code)) {
        cause = answer.code;
        passedOver.add(recordOf(entry));
      } else {
        stalled = cause;
        await settle(entry, answer);
        tell(entry, answer);
      }
    }
  } finally {
    [sending, stalled] = [false, cause];
    tell();
  }
}

function next(passedOver) {
  const blocked = new Set(passedOver);
  for (const entry of entries()) {
    if (entry.refused) blocked.add(recordOf(entry));
    if (!blocked.has(recordOf(entry))) return entry;
  }
}

// The copy has it before the outbox lets it go, so that it is never missing from the page.
async function settle(entry, answer) {
  const { project, route, date } = entry;
  if (answer.code === "saved") await copies.keep([copies.recordRow(project, route, answer.report)]);
  else if (answer.conflict && answer.code !== "rejected") await copies.keep([copies.waitingRow(project, { id: answer.conflict, status: answer.code, route, date, by: user.name })]);
  if (!device.read(entry.key)) return; // another tab has dealt with it
  if (answer.code === "saved" || (answer.conflict && answer.code !== "rejected")) drop(entry);
  else keep({ ...entry, refused: refusal(answer) });
}

function refusal({ code, fields = {}, detail }) {
  return { fields, text: Object.values(fields).join(" ") || detail, baseIsGone: code === "not_found" || "follows" in fields || "base_version" in fields };
}

export const ready = device.ready.then(upgrade);

device.onChange(() => tell());
addEventListener("online", flush);
addEventListener("visibilitychange", () => document.hidden || flush());
setInterval(() => (device.tryAgain(), flush()), RETRY_MS);
flush();
