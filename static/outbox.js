// Fish and interviews wait here, in the browser's storage, until the office has them.
// The layout is described in docs/design.md. A later release must still read format 1.

import { newId, send } from "./submission.js";

const FORMAT = 1;
const RETRY_MS = 15000;
const KEEP_WAITING = ["unanswered", "not_authenticated", "permission_denied"];

export class Outbox extends EventTarget {
  // Why the last attempt stopped, as the code of its answer.
  stalled = null;
  // Entries that the device would not keep. They last only as long as the page.
  unkept = new Map();
  #sending = false;

  constructor({ user, project, api }) {
    super();
    this.prefix = `weir.outbox.${user}.${project}.`;
    this.api = api;
    addEventListener("online", () => this.flush());
    addEventListener("beforeunload", (event) => this.unkept.size && event.preventDefault());
    addEventListener("storage", ({ key, oldValue, newValue }) => {
      if (!key?.startsWith(this.prefix)) return;
      const gone = newValue === null && JSON.parse(oldValue);
      this.#tell(gone?.sent ? { entry: gone, answer: gone.sent } : {});
    });
    setInterval(() => this.flush(), RETRY_MS);
  }

  entries() {
    const found = new Map();
    try {
      for (const key of Object.keys(localStorage).filter((one) => one.startsWith(this.prefix))) {
        const entry = JSON.parse(localStorage.getItem(key));
        if (entry?.format === FORMAT) found.set(entry.id, entry);
      }
    } catch {
      // Storage is switched off.
    }
    return [...new Map([...found, ...this.unkept]).values()].sort((one, other) => one.order - other.order);
  }

  of(record) {
    return this.entries().filter((entry) => entry.record === record);
  }

  // `route` is the API's name for the kind of record. A change to a refused entry takes its place.
  add({ route, record, date, baseVersion, changes }) {
    const waiting = this.of(record);
    const replaced = waiting.some((entry) => entry.refused) ? waiting : [];
    const order = Math.max(Date.now(), (this.entries().at(-1)?.order ?? 0) + 1);
    const all = Object.assign({}, ...replaced.map((entry) => entry.changes), changes);
    const base = waiting.length ? waiting[0].baseVersion : baseVersion;
    this.#keep({ format: FORMAT, id: newId(), order: replaced[0]?.order ?? order, route, record, date, baseVersion: base, changes: all });
    replaced.forEach((entry) => this.#drop(entry));
    this.#tell();
    this.flush();
  }

  discard(record) {
    this.of(record).forEach((entry) => this.#drop(entry));
    this.#tell();
  }

  // In order. A refused entry holds up only later changes to the same record.
  async flush() {
    if (this.#sending) return;
    this.#sending = true;
    try {
      for (let entry; (entry = this.#next()); ) {
        const answer = await send(`${this.api}${entry.route}/${entry.record}/`, entry, { askFirst: false });
        this.stalled = KEEP_WAITING.includes(answer.code) ? answer.code : null;
        if (!this.stalled) this.#settle(entry, answer);
        this.#tell({ entry, answer });
        if (this.stalled) break;
      }
    } finally {
      this.#sending = false;
    }
  }

  #next() {
    const entries = this.entries();
    const held = new Set(entries.filter((entry) => entry.refused).map((entry) => entry.record));
    return entries.find((entry) => !held.has(entry.record));
  }

  #settle(entry, answer) {
    const [first, ...later] = this.of(entry.record);
    if (first?.id !== entry.id) return; // another tab has dealt with it
    if (answer.code !== "saved" && answer.code !== "conflict") {
      const fields = answer.fields ?? {};
      return this.#keep({ ...entry, refused: { fields, text: Object.values(fields).join(" ") || answer.detail } });
    }
    // Later changes were typed over this one. If others have written too, they have not seen that, and must merge.
    const made = (entry.baseVersion ?? 0) + 1;
    if (answer.report?.version === made || made === 1) later.forEach((one) => this.#keep({ ...one, baseVersion: made }));
    this.#keep({ ...entry, sent: answer }); // for other tabs to hear of as it goes
    this.#drop(entry);
  }

  #keep(entry) {
    try {
      localStorage.setItem(this.prefix + entry.id, JSON.stringify(entry));
      this.unkept.delete(entry.id);
    } catch {
      this.unkept.set(entry.id, entry);
    }
  }

  #drop(entry) {
    this.unkept.delete(entry.id);
    try {
      localStorage.removeItem(this.prefix + entry.id);
    } catch {
      // Then it was never there.
    }
  }

  #tell(detail = {}) {
    this.dispatchEvent(new CustomEvent("change", { detail }));
  }
}
