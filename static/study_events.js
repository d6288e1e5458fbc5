// A season's studies and their events, as the device knows them. An event's key is "study.event".

import { season } from "./office.js";
import { date, ofThisSeason } from "./records.js";
import { yearOf } from "./words.js";

export const keyOf = ({ study, event }) => `${study || 1}.${event}`;
export const studies = () => season(yearOf(date)).studies ?? [];
export const marksIn = (text = "") => text.split(",").map((mark) => mark.trim()).filter(Boolean);

// A capture makes its event if the office has not, so the next one is always on offer.
export function eventsOf(slug) {
  const own = studies().filter(({ species }) => species === slug);
  const used = ofThisSeason().filter(({ species }) => species === slug);
  return (own.length ? own : [{ number: 1, design: "two_event", events: [] }]).flatMap((study) => {
    const entered = used.filter((one) => Number(one.study || 1) === study.number).map(({ event }) => Number(event));
    const numbers = new Set([...study.events.map(({ number }) => number), ...entered]);
    const [isOpen, last] = [study.design === "open", Math.max(0, ...numbers)];
    for (const number of isOpen ? [last + 1] : last < 2 ? [1, 2] : []) numbers.add(number);
    return [...numbers].sort((one, other) => one - other).map((number) => {
      const event = study.events.find((one) => one.number === number) ?? { number, role: number === 1 ? "mark" : "recapture" };
      const what = [!isOpen && (event.role === "mark" ? "marking" : "recapture"), event.place, own.length > 1 && study.name].filter(Boolean).join(", ");
      const label = what ? `${number}: ${what}` : `Event ${number}`;
      return { ...event, study, label, key: `${study.number}.${number}`, marks: isOpen || event.role === "mark" };
    });
  });
}

export const eventOf = (slug, key) => eventsOf(slug).find((one) => one.key === key);

// The one in use today, or else one that is set for this day, or else the latest used.
export function usualEvent(slug) {
  const [events, latest] = [eventsOf(slug), ofThisSeason().findLast((one) => one.species === slug && one.date <= date)];
  const planned = events.findLast((one) => one.first_day && one.first_day <= date && date <= (one.last_day ?? date));
  return (latest?.date === date && keyOf(latest)) || planned?.key || (latest && keyOf(latest)) || events[0].key;
}
