// Entering new redds, and checking those that were found before.

import { addAtOnce, field, form, mark, ofTheDay, start, typed } from "./entry_form.js";
import { inOrder, offerReaches } from "./reaches.js";
import { date, live, ofThisSeason, page, same, speciesName, usualSpecies } from "./records.js";
import { countOn, make, plural, shortDay, show as showIn } from "./words.js";

const POSITION_WAIT_MS = 30000;
const DOUBLE_TAP_MS = 500;
const FAR_KM = 30;
const KM_PER_DEGREE = 111;
const AXES = { latitude: { sides: "NS", most: 90 }, longitude: { sides: "EW", most: 180 } };
const DEGREES = /^([NSEW-])? ?(\d+(?:\.\d+)?)(?:[°: ]+(\d+(?:\.\d+)?)(?:['′: ]+(\d+(?:\.\d+)?))?)?[°'′"″ ]*([NSEW])?$/;
const byId = (id) => document.getElementById(id);
const isSameRedd = (one, other) => one.species === other.species && same(one.reach, other.reach) && same(one.redd, other.redd);
let lastTap = -Infinity;

// Decimal degrees from -132.69285 or W 132 41.571', or NaN. See weirapp/imports/positions.py.
function degrees(text, { sides, most }) {
  const [, before, whole, minutes = 0, seconds = 0, after] = text.toUpperCase().replace("−", "-").replace(",", ".").match(DEGREES) ?? [];
  const side = before ?? after ?? sides[0];
  const size = Number(whole) + minutes / 60 + seconds / 3600;
  if ((before && after) || !`${sides}-`.includes(side) || minutes >= 60 || seconds >= 60 || !(size <= most)) return NaN;
  return Number((side === sides[0] ? size : -size).toFixed(7));
}

const toRecord = (redd) => ({ ...redd, ...Object.fromEntries(Object.entries(AXES).map(([name, axis]) => [name, redd[name] && String(degrees(redd[name], axis))])) });

// Numbers run on through all the reaches, so that none is used twice.
function counters({ species }) {
  const highest = ofThisSeason().filter((one) => one.species === species).map(({ redd }) => redd).sort(inOrder).at(-1);
  return { redd: highest ? countOn(highest) : "1" };
}

function next(last) {
  const latest = last ?? live(ofTheDay()).at(-1);
  const kept = { species: last?.species ?? usualSpecies(), reach: latest?.reach, observer: latest?.observer, date };
  return { ...kept, ...counters(kept) };
}

function check(redd, id) {
  const [problems, doubts] = [[], []];
  if (!redd.reach) problems.push(["reach", "Say which reach the redd is in."]);
  if (!redd.redd) problems.push(["redd", "Give the redd’s number."]);
  for (const [name, axis] of Object.entries(AXES)) {
    if (!redd[name] && (redd.latitude || redd.longitude)) problems.push([name, "Give both latitude and longitude, or neither."]);
    else if (redd[name] && Number.isNaN(degrees(redd[name], axis))) problems.push([name, `“${redd[name]}” is not a ${name}. Write it as ${name === "latitude" ? "55.3171 or N 55 19.026" : "-132.6929 or W 132 41.571"}.`]);
  }
  const visits = ofThisSeason(id).filter((one) => isSameRedd(one, redd));
  if (visits.some((one) => one.date === redd.date)) doubts.push(["redd", `Redd ${redd.redd} in reach ${redd.reach} is already listed on this day. A new redd needs a new number.`]);
  else if (visits.length && !id) doubts.push(["redd", `Redd ${redd.redd} was found on ${shortDay(visits[0].date)}, so this is a revisit. A new redd needs a new number.`]);
  if (!visits.length && !redd.latitude) doubts.push(["latitude", "Without a position, it is counted but not on the plot."]);
  const east = degrees(redd.longitude, AXES.longitude);
  if (east > 0 && east < 172 && page.zone.startsWith("America/")) doubts.push(["longitude", "This is east of Greenwich. West needs a minus sign, or a W."]);
  const north = degrees(redd.latitude, AXES.latitude);
  const away = (one) => KM_PER_DEGREE * Math.hypot(one.latitude - north, (one.longitude - east) * Math.cos((north * Math.PI) / 180));
  const nearest = Math.min(...ofThisSeason(id).filter((one) => one.latitude).map(away));
  if (nearest > FAR_KM && nearest < Infinity) doubts.push(["latitude", `This is ${Math.round(nearest).toLocaleString("en-US")} km from the nearest other redd.`]);
  return { problems, doubts };
}

const isNew = (redd) => !ofThisSeason().some((one) => one.date < redd.date && isSameRedd(one, redd));

function describe(redd) {
  const state = redd.gone ? "gone" : isNew(redd) ? "new" : "still there";
  return [make("b", {}, `Redd ${redd.redd}: ${state}`), make("small", {}, [speciesName(redd.species), `reach ${redd.reach}`, redd.latitude && `${Number(redd.latitude).toFixed(5)}, ${Number(redd.longitude).toFixed(5)}`].filter(Boolean).join(" · "))];
}

function toCheck({ species, reach, redd, date: last }) {
  // The list closes up at once, so the second tap of a double tap would fall on the next redd.
  const tapped = (gone) => ({ timeStamp }) => {
    if (timeStamp - lastTap < DOUBLE_TAP_MS) return;
    lastTap = timeStamp;
    addAtOnce({ species, reach, redd, gone, observer: typed().observer });
  };
  const button = (text, gone) => make("button", { type: "button", ariaLabel: `Redd ${redd} in reach ${reach}: ${text}`, onclick: tapped(gone) }, text);
  const about = make("span", {}, make("b", {}, `Redd ${redd}`), make("small", {}, `reach ${reach}, ${shortDay(last)}`));
  return make("li", {}, about, button("Still there", ""), button("Gone", "true"));
}

// Those last seen before this day, in the reach that the form names.
function show() {
  const { species, reach } = typed();
  const own = ofThisSeason().filter((one) => one.species === species && one.date <= date && (!reach || same(one.reach, reach)));
  const latest = [...new Map(own.map((one) => [`${one.reach}/${one.redd}`.toLowerCase(), one])).values()];
  const due = latest.filter((one) => one.date < date && !one.gone).sort((one, other) => inOrder(`${one.reach} ${one.redd}`, `${other.reach} ${other.redd}`));
  byId("revisits").hidden = !page.canEnter || !due.length;
  byId("revisits-title").textContent = `${plural(due.length, "redd")} to check${reach && ` in reach ${reach}`}`;
  showIn(byId("to-check"), ...due.map(toCheck));
}

function tally(visits) {
  offerReaches();
  const found = visits.filter(isNew).length;
  byId("tally-line").textContent = visits.length ? `${plural(found, "new redd")}, ${visits.length - found} checked` : "";
  show();
}

function locate() {
  const say = (text) => (byId("accuracy").textContent = text);
  const found = ({ coords }) => {
    for (const name of Object.keys(AXES)) field(name).value = coords[name].toFixed(6);
    say(`Good to about ${Math.round(coords.accuracy)} m.`);
    form.dispatchEvent(new Event("input"));
  };
  const failed = ({ code }) => {
    say("");
    mark([["latitude", `${code === 1 ? "The browser does not allow Weir to ask where it is" : "The device could not find its position"}. Type it from a GPS.`]], "error");
  };
  say("Finding the position…");
  navigator.geolocation.getCurrentPosition(found, failed, { enableHighAccuracy: true, timeout: POSITION_WAIT_MS });
}

function focus() {
  byId("accuracy").textContent = "";
  if (matchMedia("(pointer: fine)").matches) field(typed().reach ? "latitude" : "reach").focus();
}

byId("locate").addEventListener("click", locate);
form.addEventListener("input", ({ target }) => {
  if (target.name === "species" && !form.matches(".correcting")) field("redd").value = counters(typed()).redd;
  show();
});
start({ saveLabel: "Save new redd", toForm: (redd) => redd, toRecord, check, counters, describe, focus, next, show, tally });
