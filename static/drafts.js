// What has been typed into a form and not yet sent. Tabs on the same form share it.
// The layout is described in docs/offline.md. A later release must still read format 1.

import * as device from "./device.js";
import { user } from "./submission.js";

const FORMAT = 1;
const prefix = (project) => `weir.draft.${user.id}.${project}.`;
const stampOf = (draft) => draft && (draft.stamp ?? 0);

export class Draft {
  #stamp = null;

  constructor(project, route, date) {
    this.key = prefix(project) + (route === "reports" ? date : `${date}.${route}`);
  }

  // Whether it is as this tab last read or wrote it.
  get isCurrent() {
    return stampOf(device.read(this.key)) === this.#stamp;
  }

  read() {
    const draft = device.read(this.key);
    this.#stamp = stampOf(draft);
    return draft?.format === FORMAT ? draft : null;
  }

  // Null clears it.
  write(draft) {
    if (draft || device.read(this.key)) device.write(this.key, draft && { format: FORMAT, ...draft });
    this.read();
  }

  // What was typed is now the outbox's `entry`. The draft goes once the device has kept that, and not before.
  handOver(entry) {
    const stamp = this.#stamp;
    const clear = () => device.isKept(entry) && stamp === this.#stamp && device.read(this.key) && this.isCurrent && this.write(null);
    if (device.isKept(entry)) return clear();
    device.onChange((key) => key === entry && clear());
  }
}

export function drafts(project) {
  const found = device.list(prefix(project)).map(([key]) => key.slice(prefix(project).length).split("."));
  return found.map(([date, route = "reports"]) => ({ date, route })).sort((one, other) => one.date.localeCompare(other.date));
}

// False if the other day has a draft of its own.
export function moveDraft(project, route, from, to) {
  const [source, target] = [from, to].map((date) => new Draft(project, route, date));
  if (from === to || !source.read()) return true;
  if (target.read()) return false;
  target.write(source.read());
  source.handOver(target.key);
  return true;
}
