// Takes up what releases without `follows` left on a device.

import * as device from "./device.js";

// They kept a report that had found no link inside its draft.
function moveOutOfDraft(key, { unanswered, ...draft }) {
  const [, , user, project, date] = key.split(".");
  const { id, baseVersion, changes, reason } = unanswered;
  const entry = { format: 1, id, order: Date.parse(date), route: "reports", record: date, date, baseVersion, follows: null, over: draft.saved, changes, reason };
  const entryKey = `weir.outbox.${user}.${project}.${id}`;
  device.write(entryKey, entry);
  if (!device.isKept(entryKey)) return;
  const [saved, typed] = [{ ...draft.saved, ...changes }, { ...draft.saved, ...draft.changes }];
  const since = Object.keys({ ...saved, ...typed }).map((path) => [path, typed[path] ?? ""]).filter(([path, text]) => text !== (saved[path] ?? ""));
  device.write(key, since.length ? { ...draft, saved, follows: id, changes: Object.fromEntries(since) } : null);
}

export function upgrade() {
  for (const [key, draft] of device.list("weir.draft.")) if (draft.format === 1 && draft.unanswered) moveOutOfDraft(key, draft);
  // They sent a record's entries strictly one after another, so only the first can have reached the office.
  const last = new Map();
  for (const [key, entry] of device.list("weir.outbox.").sort(([, one], [, other]) => one.order - other.order)) {
    const record = `${key.split(".", 4)}/${entry.record}`;
    if (entry.format === 1 && !("follows" in entry)) device.write(key, { ...entry, follows: last.get(record) ?? null });
    last.set(record, entry.id);
  }
}
