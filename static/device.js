// Keeps drafts and unsent entries in two places, so that either can fail or fill up.
// localStorage takes a write at once, even from a tab that is closing. The database says when it is on the disk.

import { inStore } from "./database.js";

const OURS = /^weir\.(draft|outbox)\./;
const channel = new BroadcastChannel("weir.device");
const listeners = [];
// Values that localStorage would not take, and of those, the keys that the database has yet to take or has refused.
const spilled = new Map();
const unsure = new Map();

function attempt(work, otherwise = null) {
  try {
    return work();
  } catch {
    return otherwise;
  }
}

// Each value has a rising `stamp`, by which the newer of two copies is known. One that is `gone` was removed.
const isNewer = (one, other) => !other || (one.stamp ?? 0) > (other.stamp ?? 0);

function latest(key) {
  const local = attempt(() => JSON.parse(localStorage.getItem(key)));
  return spilled.has(key) && isNewer(spilled.get(key), local) ? spilled.get(key) : local;
}

export function read(key) {
  const value = latest(key);
  return !value || value.gone ? null : value;
}

const everyKey = () => [...new Set([...attempt(() => Object.keys(localStorage), []), ...spilled.keys()])].filter((key) => OURS.test(key));

export const list = (prefix) => everyKey().filter((key) => key.startsWith(prefix)).map((key) => [key, read(key)]).filter(([, value]) => value);
export const onChange = (listener) => listeners.push(listener);
export const isKept = (key) => !unsure.has(key);
export const isSaving = () => [...unsure.values()].includes("saving");
export const isFull = () => [...unsure.values()].includes("failed");

const tell = (key) => listeners.forEach((listener) => listener(key));

function spill(key, value) {
  if (value) spilled.set(key, value);
  else if (!spilled.delete(key)) return;
  channel.postMessage([key, value]);
}

function place(key, value) {
  const placed = attempt(() => (localStorage.setItem(key, JSON.stringify(value)), true));
  if (!placed && value.gone) attempt(() => localStorage.removeItem(key));
  spill(key, placed ? null : value);
  return placed;
}

async function mirror(key) {
  let value;
  const done = await inStore("entries", "readwrite", (store) => {
    value = latest(key);
    if (value && !value.gone) store.put(value, key);
    else store.delete(key);
  });
  if (value && value.stamp !== latest(key)?.stamp) return; // a later write is on its way
  if (done && value?.gone) {
    attempt(() => localStorage.removeItem(key));
    spill(key, null);
  }
  if (!unsure.has(key)) return;
  if (done) unsure.delete(key);
  else unsure.set(key, "failed");
  tell(key);
}

// Null removes. It can be read back at once; the promise is for when both places have been tried.
export function write(key, value) {
  const stamp = Math.max(Date.now(), (latest(key)?.stamp ?? 0) + 1);
  if (place(key, { ...(value ?? { gone: true }), stamp }) || !value) unsure.delete(key);
  else if (!unsure.has(key)) unsure.set(key, "saving");
  tell(key);
  return mirror(key);
}

export function tryAgain() {
  for (const key of [...unsure.keys()]) {
    if (place(key, latest(key)) && unsure.delete(key)) tell(key);
    mirror(key);
  }
}

// Each place makes good what the other has lost.
async function start() {
  const mirrored = new Map();
  await inStore("entries", "readonly", (store) => {
    store.openCursor().onsuccess = ({ target: { result: cursor } }) => {
      if (!cursor) return;
      mirrored.set(cursor.key, cursor.value);
      if (isNewer(cursor.value, latest(cursor.key))) place(cursor.key, cursor.value);
      cursor.continue();
    };
  });
  for (const key of everyKey()) if (latest(key) && isNewer(latest(key), mirrored.get(key))) mirror(key);
}

channel.onmessage = ({ data: [key, value] }) => {
  if (value) spilled.set(key, value);
  else spilled.delete(key);
  if (!value || value.gone) unsure.delete(key);
  tell(key);
};
addEventListener("storage", ({ key }) => OURS.test(key) && tell(key));
addEventListener("beforeunload", (event) => unsure.size && event.preventDefault());

export const ready = start();
