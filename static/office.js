// Keeps the device's copy of a season up to date, and knows what day it is at the site.

import * as copies from "./copies.js";
import * as outbox from "./outbox.js";
import { api, date, page, redraw } from "./records.js";
import { ask } from "./submission.js";
import { yearOf } from "./words.js";

const REFRESH_MS = 120000;
const CLOCK_SLACK_MS = 10 * 60000;
// How long a page waits for the office before it opens on what the device has.
const PATIENCE_MS = { withACopy: 1500, without: 10000 };
const NO_SEASON = { installed: null, removed: null, locked: false, complete: [], other_years: {}, plans: {} };

const site = () => copies.rows.get(`${page.project}/site`);
const seasonRow = (year) => copies.rows.get(`${page.project}/seasons/${year}`);
let refreshing = null;

// How the last try to reach the office went: "ok", or the code of an answer.
export let reached = null;

export const hasSeason = (year) => Boolean(seasonRow(year));
export const isSeasonKept = (year) => Boolean(seasonRow(year)?.cursor);
export const season = (year) => seasonRow(year)?.season ?? NO_SEASON;
export const waitingAtTheOffice = () => copies.under(`${page.project}/waiting/`);
export const lastHeard = () => site()?.heard;
export const simulatedToday = () => site()?.today;

// The device's clock, corrected by what the office last said. It cannot be earlier than that.
function now() {
  const { heard = 0, offset = 0 } = site() ?? {};
  return Date.now() + offset >= heard - CLOCK_SLACK_MS ? Date.now() + offset : Math.max(Date.now(), heard);
}

export const isClockWrong = () => Math.abs(now() - Date.now()) > CLOCK_SLACK_MS;

// Nothing on the device can tell that its clock has been set right since, so the crew is asked.
export const trustTheClock = () => copies.keep([{ ...site(), offset: 0, heard: Math.min(site().heard, Date.now()) }]);

// The date and the time of day at the site, whatever zone the device is in.
export function atTheSite(instant = now()) {
  const [day, time] = new Date(instant).toLocaleString("sv-SE", { timeZone: page.zone }).split(" ");
  return { day, time: time.slice(0, 5) };
}

const yearShown = () => date ? yearOf(date) : yearOf((page.simulated && simulatedToday()) || atTheSite().day);

async function fetchChanges() {
  const cursor = seasonRow(yearShown())?.cursor ?? "";
  const query = new URLSearchParams({ cursor, ...(date && { year: yearOf(date) }) });
  const { body, code } = await ask(`${api}field-copy/?${query}`, { timeout: 90000 });
  reached = code ?? "ok";
  if (!body) return redraw();
  const { project } = page;
  const heard = Date.parse(body.now);
  const own = { key: `${project}/seasons/${body.year}`, cursor: body.cursor, season: body.season };
  const added = [
    { key: `${project}/site`, heard, offset: heard - Date.now(), today: body.today },
    own,
    ...body.waiting.map((one) => copies.waitingRow(project, one)),
    ...Object.entries(body.records).flatMap(([route, list]) => list.map((record) => copies.recordRow(project, route, record))),
  ];
  // Changes since a copy that the device did not keep would leave holes in the one that it has.
  const build = cursor.startsWith(body.year) && !body.start_over && own.key;
  copies.keep(added, [body.start_over ? `${project}/` : `${project}/waiting/`], build).then((kept) => kept || copies.hold([{ ...own, cursor: "" }]));
  if (outbox.stalled) outbox.flush();
}

export const refresh = () => (refreshing ??= fetchChanges().finally(() => (refreshing = null)));

// Resolves once there is something to show.
export async function open() {
  await Promise.all([outbox.ready, copies.load(page.project)]);
  const patience = hasSeason(yearShown()) ? PATIENCE_MS.withACopy : PATIENCE_MS.without;
  await Promise.race([refresh(), new Promise((resolve) => setTimeout(resolve, patience))]);
  const ifSeen = () => document.hidden || refresh();
  addEventListener("online", refresh);
  addEventListener("visibilitychange", ifSeen);
  setInterval(ifSeen, REFRESH_MS);
}
