// The device's copy of what the office has. It can always be fetched again, so nothing is lost with it.
// Each row has a `key` that begins with its project.

import { inStore } from "./database.js";
import { flatten } from "./submission.js";

export const rows = new Map();
const channel = new BroadcastChannel("weir.copies");
const listeners = [];
let lastOrder = 0;

export const onChange = (listener) => listeners.push(listener);
export const under = (prefix) => [...rows.values()].filter(({ key }) => key.startsWith(prefix));
export const recordKey = (project, route, id = "") => `${project}/records/${route}/${id}`;

// `order` is that in which the device first saw each.
export function recordRow(project, route, record) {
  const id = route === "reports" ? record.date : record.id;
  lastOrder = Math.max(lastOrder + 1, Date.now() * 1000);
  return { key: recordKey(project, route, id), id, version: record.version, order: lastOrder, values: flatten(record), review: record.review };
}

export const waitingRow = (project, waiting) => ({ key: `${project}/waiting/${waiting.id}`, ...waiting });

const range = (prefix) => IDBKeyRange.bound(prefix, `${prefix}\uffff`);
const merged = (old, row) => (old?.version > row.version ? old : { ...row, order: old?.order ?? row.order });

// For this page alone.
export function hold(added, cleared = []) {
  for (const { key } of cleared.flatMap(under)) rows.delete(key);
  for (const row of added) {
    rows.set(row.key, merged(rows.get(row.key), row));
    lastOrder = Math.max(lastOrder, row.order ?? 0);
  }
  listeners.forEach((listener) => listener());
}

// `cleared` are the beginnings of keys to drop first. Resolves to whether the device kept all of it, or none.
// Changes are kept only if the row that they `build` on is still there, which a sign-out in another tab can end.
export function keep(added, cleared = [], build = null) {
  hold(added, cleared);
  channel.postMessage([added, cleared]);
  return inStore("copies", "readwrite", (store) => {
    if (build) store.get(build).onsuccess = ({ target }) => target.result?.cursor || store.transaction.abort();
    cleared.forEach((prefix) => store.delete(range(prefix)));
    for (const row of added) store.get(row.key).onsuccess = ({ target }) => store.put(merged(target.result, row), row.key);
  });
}

export function load(project) {
  return inStore("copies", "readonly", (store) => {
    store.getAll(range(`${project}/`)).onsuccess = ({ target }) => hold(target.result.filter((row) => row.version || !rows.has(row.key)));
  });
}

channel.onmessage = ({ data }) => hold(...data);
