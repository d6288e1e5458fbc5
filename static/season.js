// Running totals and sampling targets, with unsent entries included. See weirapp/counts/sampling.py.

import { atTheSite, season, simulatedToday } from "./office.js";
import { live, page, records } from "./records.js";
import { count } from "./values.js";
import { addDays, dayMonth, fish, yearOf } from "./words.js";

export const PASSAGE = ["upstream", "downstream", "kelts", "jacks"];
export const ONE_MINUTE_FACTOR = 15;

const STAMPS = /^(date|version|status|updated_at|updated_by|receipt)$|\.expanded$/;

export const sum = (numbers) => [...numbers].reduce((total, one) => total + (one ?? 0), 0);

// The fields of one group, by species or id.
export function entriesOf(values, group) {
  const found = new Map();
  for (const [path, value] of Object.entries(values)) {
    const [own, key, name] = path.split(".");
    if (own === group && name) found.set(key, Object.assign(found.get(key) ?? {}, { [name]: value }));
  }
  return [...found];
}

export const liveOf = (values, group) => entriesOf(values, group).filter(([, entry]) => !entry.removed);

export function periodTotals(values) {
  const totals = {};
  for (const [, period] of liveOf(values, "periods")) {
    for (const name of PASSAGE) {
      const [path, seen] = [`counts.${period.species}.${name}`, count(String(period[name] ?? ""))];
      if (seen !== undefined) totals[path] = (totals[path] ?? 0) + seen * (period.method === "one_minute" ? ONE_MINUTE_FACTOR : 1);
    }
  }
  return totals;
}

const counted = new WeakMap();

// A report's counts as numbers by path, whether typed or summed from periods.
export function totalsOf(values) {
  if (!counted.has(values)) {
    const typed = Object.entries(values).filter(([path]) => path.startsWith("counts.")).map(([path, text]) => [path, count(text)]);
    counted.set(values, { ...Object.fromEntries(typed.filter(([, number]) => number !== undefined)), ...periodTotals(values) });
  }
  return counted.get(values);
}

// Whether it says what passed, or that nothing could be counted. A morning's stage alone does not.
export const isReported = ({ values }) => values.condition === "not_counted" || Object.keys(totalsOf(values)).some((path) => PASSAGE.includes(path.split(".")[2]));

// As a report is once it has been removed.
export const isBlank = (values) => !Object.entries(values).some(([path, text]) => text && !STAMPS.test(path));

// [date, number] pairs, in order.
export function byDay(slug, name = "upstream") {
  const days = records("reports").map(({ id, values }) => [id, totalsOf(values)[`counts.${slug}.${name}`]]);
  return days.filter(([, number]) => number !== undefined).sort(([one], [other]) => one.localeCompare(other));
}

const between = (days, first, last) => days.filter(([day]) => day >= first && day <= last);
export const seasonThrough = (days, day) => between(days, `${yearOf(day)}-01-01`, day);
export const total = (days) => sum(days.map(([, number]) => number));

// A simulated project lives on the day after its last report.
export function today() {
  const real = atTheSite().day;
  if (!page.simulated || !simulatedToday()) return real;
  const days = records("reports").filter((report) => isReported(report) && report.id < real).map(({ id }) => addDays(id, 1));
  return [real, [simulatedToday(), ...days].sort().at(-1)].sort()[0];
}

export const listedOn = (day, slug) => live(records("fish")).filter((one) => one.date === day && one.species === slug);

export function keptAbove(day, slug) {
  const parties = live(records("interviews")).filter((party) => party.date === day && party.place === "above");
  return sum(parties.map((party) => count(party[`catches.${slug}.kept`])));
}

// Upstream fish. A number may be phoned in before its fish are listed, so the larger stands.
function sampledByDay(slug) {
  const days = new Map(byDay(slug, "sampled").map(([day, reported]) => [day, { reported, up: 0 }]));
  for (const one of live(records("fish")).filter(({ species }) => species === slug)) {
    const day = days.get(one.date) ?? days.set(one.date, { reported: 0, up: 0 }).get(one.date);
    if (one.direction === "downstream") day.reported -= 1;
    else day.up += 1;
  }
  return [...days].map(([day, { reported, up }]) => [day, Math.max(reported, up)]);
}

const ratioOn = (plan, day) => plan.changes.findLast(({ starts }) => starts <= day)?.one_in ?? plan.one_in;

// Exact, as thirty thirtieths in floating point can fall short of a fish.
function earned(plan, counts) {
  const whole = [plan, ...plan.changes].reduce((product, { one_in }) => product * BigInt(one_in), 1n);
  return Number(counts.reduce((parts, [day, number]) => parts + (BigInt(number) * whole) / BigInt(ratioOn(plan, day)), 0n) / whole);
}

function byRatio(plan, slug, day, sampled) {
  const yesterday = addDays(day, -1);
  const counts = seasonThrough(byDay(slug), day).filter(([when]) => when < day);
  const awaitsCount = counts.length > 0 && counts.at(-1)[0] !== yesterday;
  const coming = plan.changes.find(({ starts }) => starts >= day);
  return { owed: Math.max(0, earned(plan, counts) - total(sampled)), oneIn: ratioOn(plan, yesterday), awaitsCount, coming };
}

function byQuota(plan, day, sampled) {
  const number = Math.floor((Date.parse(day) - Date.parse(plan.first_day)) / 86400000 / plan.period_days);
  if (number < 0 || number >= plan.periods) return null;
  const firstDay = addDays(plan.first_day, number * plan.period_days);
  return { owed: Math.max(0, plan.per_period - total(between(sampled, firstDay, day))), lastDay: addDays(firstDay, plan.period_days - 1) };
}

// For each run that is being sampled on that day.
export function targets(day) {
  const { installed, removed, plans } = season(yearOf(day));
  if (day < (installed ?? day) || day > (removed ?? day)) return [];
  return page.species.filter(({ slug }) => plans[slug]).flatMap(({ slug, name }) => {
    const sampled = seasonThrough(sampledByDay(slug), day);
    const found = plans[slug].rule === "ratio" ? byRatio(plans[slug], slug, day, sampled) : byQuota(plans[slug], day, sampled);
    if (!found) return [];
    const sampledToday = total(between(sampled, day, day));
    const when = found.lastDay > day ? `by ${dayMonth(found.lastDay)}` : "today";
    const sentence = found.owed
      ? `Sample ${fish(found.owed)} ${sampledToday ? "more " : ""}${name} ${when}`
      : `No ${sampledToday || found.lastDay ? "more " : ""}${name} to sample ${found.lastDay ? "in this period" : "today"}`;
    return [{ ...found, slug, when, sentence, sampledToday, sampled: total(sampled) }];
  });
}
