// What cannot be true of a day, and what is unlikely, worked out on the device.
// These are weirapp/counts/rules.py and oddities.py again. A browser test holds the two to the same answers.

import { season } from "./office.js";
import { page } from "./records.js";
import { PASSAGE, byDay, entriesOf, liveOf, periodTotals, sum } from "./season.js";
import { readAll } from "./values.js";
import { addDays, dayMonth, fish, monthName, monthOf, yearOf } from "./words.js";

const { limits } = page;
const withTotals = (report) => ({ ...report, ...periodTotals(report) });
const endOf = (span) => (span.end ?? "00:00").replace("00:00", "24:00");
const isUsualIn = ({ first_month: first, last_month: last }, month) => !first || (month - first + 12) % 12 <= (last - first + 12) % 12;

// `saved` and `changes` are text by path. Gives `problems` and `doubts`, each as [path, message] pairs.
export function check(day, saved, changes) {
  const before = readAll(page.fields, saved).values;
  const { values: after, problems: unread } = readAll(page.fields, { ...saved, ...changes });
  for (const [path] of unread) if (path in before) after[path] = before[path];
  // A total that only repeats what the periods give is not an entry.
  const [was, now] = [periodTotals(before), periodTotals(after)];
  for (const path of Object.keys(now)) if (path in changes && [was[path], now[path]].includes(after[path])) delete after[path];
  const problems = new Map([...impossibilities(after), ...totalsLeftBehind(before, after), ...unread]);
  return { problems: [...problems], doubts: oddities(day, before, after).filter(([path]) => !problems.has(path)) };
}

function* impossibilities(report) {
  for (const [slug, { sampled, sampled_female: females }] of entriesOf(report, "counts")) {
    if (females > (sampled ?? 0)) yield [`counts.${slug}.sampled_female`, `More females than fish sampled (${sampled ?? "blank"}).`];
  }
  for (const [path, total] of Object.entries(periodTotals(report))) {
    if (path in report) yield [path, `This day has both a typed total (${fish(report[path])}) and counting periods (${fish(total)}). Change the periods, or clear the typed total.`];
    else if (total > limits.mostFish) yield [path, `The periods add up to ${fish(total)}, and a day cannot be more than ${fish(limits.mostFish)}.`];
  }
  for (const group of ["periods", "outages"]) {
    for (const [key, span] of liveOf(report, group)) {
      if (endOf(span) < (span.start ?? "00:00")) yield [`${group}.${key}.end`, "This ends before it starts. Enter time after midnight on the next day."];
    }
  }
  if (!report.condition && liveOf(report, "outages").length) yield ["condition", "A day with an outage is partly counted or not counted. Choose one."];
  for (const path of report.condition === "not_counted" ? Object.keys(withTotals(report)) : []) {
    if (path.startsWith("counts.") && PASSAGE.includes(path.split(".")[2])) yield [path, "A day that was not counted has no count, not even 0. Clear it, or say partly counted."];
  }
}

function* totalsLeftBehind(before, after) {
  for (const [path, total] of Object.entries(periodTotals(before))) {
    if (after[path] === total) yield [path, `${fish(total)} is the sum of periods that are being removed. Blank it, or enter it afterwards.`];
  }
}

// Values that were accepted earlier are not asked about again.
function oddities(day, saved, typed) {
  const [before, after] = [withTotals(saved), withTotals(typed)];
  const changed = Object.keys({ ...before, ...after }).filter((path) => before[path] !== after[path]);
  const counts = new Map(entriesOf(after, "counts"));
  const touched = page.species.filter(({ slug }) => changed.some((path) => path.startsWith(`counts.${slug}.`)));
  const ofSpecies = touched.flatMap((one) => [...largeCount(day, one, counts.get(one.slug)?.upstream ?? 0), ...speciesOddities(day, one, counts.get(one.slug) ?? {})]);
  const found = [...temperatures(after), ...overlaps(after), ...ofSpecies].filter(([path]) => changed.includes(path));
  const isNew = !entriesOf(before, "counts").length;
  if (touched.length) found.push(...outsideSeason(day, touched, isNew));
  for (const one of counts.size && isNew && after.condition !== "not_counted" ? page.species : []) {
    if (one.managed && one.on_report && isUsualIn(one, monthOf(day)) && counts.get(one.slug)?.upstream === undefined) {
      found.push([`counts.${one.slug}.upstream`, `${one.name} is blank, which is no record. If none passed, enter 0.`]);
    }
  }
  return found;
}

function* temperatures(report) {
  for (const [path, warmest] of Object.entries(limits.warmest)) {
    const reading = report[path];
    if (reading > warmest) yield [path, reading < 32 ? `${reading} °C is very warm.` : `${reading} looks like Fahrenheit. ${reading} °F is ${((reading - 32) / 1.8).toFixed(1)} °C.`];
  }
}

// A one-minute count covers the quarter hour that it falls in.
function covered({ start, end, method }) {
  if (!start || !(end || method === "one_minute")) return null;
  if (method !== "one_minute") return [start, endOf({ end })];
  const quarter = Number(start.slice(0, 2)) * 60 + Math.floor(start.slice(3) / 15) * 15;
  return [quarter, quarter + 15].map((minutes) => [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, "0")).join(":"));
}

function* overlaps(report) {
  const timed = liveOf(report, "periods").filter(([, period]) => covered(period)).map(([key, period]) => [key, period.species, ...covered(period)]);
  for (const [key, species, start, end] of timed) {
    const other = timed.find(([otherKey, otherSpecies, otherStart, otherEnd]) => otherKey !== key && otherSpecies === species && start < otherEnd && otherStart < end);
    if (other) yield [`periods.${key}.start`, `This overlaps ${other[2]}–${other[3]}. Were the same fish counted twice?`];
  }
}

function* largeCount(day, { slug, name }, today) {
  const path = `counts.${slug}.upstream`;
  const others = byDay(slug).filter(([when]) => when !== day);
  const [when, last] = others.findLast(([one]) => one < day && one >= addDays(day, -7)) ?? [];
  const thisYear = others.filter(([one]) => yearOf(one) === yearOf(day)).map(([, number]) => number);
  const { highest = 0, days = 0 } = season(yearOf(day)).other_years[slug] ?? {};
  const record = Math.max(highest, ...thisYear);
  if (when && today >= (last ? Math.max(limits.jump * last, limits.smallestJump) : limits.smallestJumpFromZero)) {
    yield [path, `${fish(today)} ${name} is ${last ? `${fish(Math.floor(today / last))} times` : "far above"} the count of ${dayMonth(when)} (${fish(last)}).`];
  } else if (days + thisYear.length >= limits.daysForARecord && today > Math.max(record, limits.smallestJump)) {
    yield [path, `${fish(today)} ${name} beats the highest day on record (${fish(record)}).`];
  }
}

function* speciesOddities(day, species, count) {
  const prefix = `counts.${species.slug}.`;
  for (const name of isUsualIn(species, monthOf(day)) ? [] : PASSAGE) {
    if (count[name]) yield [prefix + name, `${species.name} in ${monthName(day)} is unusual here.`];
  }
  const passed = sum(PASSAGE.map((name) => count[name]));
  if ("upstream" in count && count.sampled > passed) yield [`${prefix}sampled`, `More ${species.name} were sampled than counted (${fish(passed)}).`];
  if (species.has_kelts && count.downstream) yield [`${prefix}downstream`, `These ${species.name} will come off the escapement. If they had spawned, enter them as kelts.`];
}

function* outsideSeason(day, touched, isNew) {
  const { installed, removed, complete } = season(yearOf(day));
  if (isNew && installed && day < installed) yield ["date", `This day is before the weir was installed on ${dayMonth(installed)}.`];
  if (isNew && removed && day > removed) yield ["date", `This day is after the weir’s removal on ${dayMonth(removed)}.`];
  if (touched.some(({ slug }) => complete.includes(slug))) yield ["date", `The ${yearOf(day)} run is marked complete. Later projections rest on its counts.`];
}
