// The reaches that the crew can choose among: the office's, and any first named on this device.

import { season } from "./office.js";
import { date, live, records } from "./records.js";
import { make, show, yearOf } from "./words.js";

export const inOrder = (one, other) => one.localeCompare(other, "en", { numeric: true });

export function offerReaches() {
  const named = ["surveys", "redds"].flatMap((route) => live(records(route))).filter((one) => one.reach && yearOf(one.date) === yearOf(date));
  const names = [...named.map(({ reach }) => reach), ...(season(yearOf(date)).reaches ?? [])];
  const reaches = [...new Map(names.map((name) => [name.toLowerCase(), name])).values()].sort(inOrder);
  show(document.getElementById("reaches"), ...reaches.map((value) => make("option", { value })));
  return reaches;
}
