// The crew's home page: what is due, how many to sample, and the latest days with their running total.

import * as crewPage from "./crew_page.js";
import { drafts } from "./drafts.js";
import * as office from "./office.js";
import { isPossible } from "./offline.js";
import * as outbox from "./outbox.js";
import { follow, outboxStatus, page, records, root } from "./records.js";
import { byDay, isBlank, isReported, seasonThrough, targets, today, total, totalsOf } from "./season.js";
import { addDays, badge, dayMonth, fish, link, make, notice, plural, shortDay, show, weekday, yearOf } from "./words.js";

const MOST_LATE = 7;
const byId = (id) => document.getElementById(id);
const managed = page.species.filter((one) => one.managed);
const listed = (links) => links.flatMap((one, at) => (at ? [", ", one] : [one]));

function lateDays(day) {
  const time = page.simulated && day < office.atTheSite().day ? "12:00" : office.atTheSite().time;
  const lastDue = addDays(day, time >= page.reportDue ? -1 : -2);
  const { installed, removed } = office.season(yearOf(lastDue));
  const reported = new Set(records().filter(isReported).map(({ id }) => id));
  const late = [];
  for (let one = installed; one && one <= lastDue && one <= (removed ?? one); one = addDays(one, 1)) if (!reported.has(one)) late.unshift(one);
  return late;
}

function* toDo(day) {
  const status = outboxStatus();
  if (status) yield notice(...status, status.length < 3 && " ", status.length < 3 && link(`${root}outbox/`, "Outbox"));
  const begun = drafts(page.project).map(({ route, date }) => link(`${root}${route}/${date}/`, `${crewPage.NOUNS[route]} of ${shortDay(date)}`));
  if (begun.length) yield notice("warning", make("b", {}, "Begun on this device, and not sent: "), ...listed(begun));
  const late = lateDays(day);
  const open = (one) => link(`${one}/`, shortDay(one));
  const rest = late.length > MOST_LATE ? [" and more, back to ", open(late.at(-1))] : [];
  if (late.length) yield notice("error", make("b", {}, `${plural(late.length, "late report")}: `), ...listed(late.slice(0, MOST_LATE).map(open)), ...rest);
}

function target({ slug, sentence, sampledToday, sampled, oneIn, awaitsCount, coming }, day) {
  const more = [
    `${sampledToday ? `${fish(sampledToday)} so far today, ` : ""}${fish(sampled)} this season.`,
    oneIn && `One in ${fish(oneIn)} of the count through yesterday.`,
    awaitsCount && "Yesterday has no count, so its fish are not in this.",
    coming && `From the count of ${dayMonth(coming.starts)} it is one in ${fish(coming.one_in)}.`,
  ];
  return make("a", { className: "target", href: `${root}fish/${day}/?species=${slug}` }, make("b", {}, sentence), make("small", {}, more.filter(Boolean).join(" ")));
}

function reportRow(report, day) {
  const { id, values, waiting, refused, review } = report;
  const marks = [
    refused ? badge("error", "Refused") : waiting && badge("warning", "On this device"),
    !waiting && { checked: badge("success", "Checked"), queried: badge("error", "Queried") }[review?.state],
    !isReported(report) ? badge("warning", "No record") : values.condition && badge("warning", values.condition === "partial" ? "Partly counted" : "Not counted"),
    values.source === "phone" && badge("", "By phone"),
  ];
  const name = `${weekday(id)} ${shortDay(id)}${yearOf(id) === yearOf(day) ? "" : ` ${yearOf(id)}`}`;
  const counts = managed.map(({ slug }) => make("td", { className: "n" }, fish(totalsOf(values)[`counts.${slug}.upstream`])));
  return make("tr", {}, make("th", { scope: "row" }, make("div", {}, link(`${id}/`, name), ...marks)), ...counts);
}

function recent(day) {
  const latest = records().filter(({ values }) => !isBlank(values)).sort((one, other) => other.id.localeCompare(one.id)).slice(0, page.recentDays);
  byId("recent").hidden = !latest.length;
  byId("none").hidden = latest.length > 0 || !office.hasSeason(yearOf(day));
  show(byId("days"), ...latest.map((report) => reportRow(report, day)));
  const totals = managed.map(({ slug }) => seasonThrough(byDay(slug), `${yearOf(day)}-12-31`));
  const cells = totals.map((days) => make("td", { className: "n" }, fish(days.length ? total(days) : null)));
  const unsent = latest.some(({ waiting }) => waiting) && make("small", {}, "with what is unsent");
  show(byId("running-total"), make("th", { scope: "row" }, `${yearOf(day)} so far`, unsent), ...cells);
}

function readiness(day) {
  const heard = office.lastHeard() && office.atTheSite(office.lastHeard());
  const since = office.reached !== "ok" && heard ? ` The office was last heard from on ${dayMonth(heard.day)} at ${heard.time}.` : "";
  if (!isPossible) return `These pages need a link to open, as this address is not HTTPS. What you type is still kept on the device.${since}`;
  if (crewPage.pagesAreKept === null) return "Getting ready to work without a link…";
  const ready = crewPage.pagesAreKept && office.isSeasonKept(yearOf(day));
  return `${ready ? "✓ Ready to work without a link." : "Not ready to work without a link. Open this page again with one, and with room on the device."}${since}`;
}

function draw() {
  const day = today();
  for (const one of document.querySelectorAll("[data-opens]")) {
    const when = addDays(day, Number(one.dataset.days ?? 0));
    one.href = `${root}${one.dataset.opens}/${when}/`;
    one.querySelector("small")?.replaceChildren(`${weekday(when)} ${shortDay(when)}`);
  }
  byId("date").defaultValue = addDays(day, -1);
  show(byId("to-do"), ...toDo(day));
  show(byId("targets"), ...targets(day).map((one) => target(one, day)));
  recent(day);
  byId("readiness").textContent = readiness(day);
  const waiting = outbox.entries(page.project).length;
  byId("outbox-link").textContent = waiting ? `Outbox (${fish(waiting)})` : "Outbox";
}

byId("another").addEventListener("submit", (event) => {
  event.preventDefault();
  location.assign(`${byId("date").value}/`);
});
crewPage.open().then(() => follow(draw));
