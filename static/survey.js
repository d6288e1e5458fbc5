// Entering snorkel counts, a reach at a time, and visual counts, an observer at a time.

import { field, form, ofTheDay, start, typed } from "./entry_form.js";
import { offerReaches } from "./reaches.js";
import { date, live, ofThisSeason, same, speciesName, usualSpecies } from "./records.js";
import { sum } from "./season.js";
import { count } from "./values.js";
import { fish as grouped, make, plural, show as showIn } from "./words.js";

const ONLY_FOR = { reach: "snorkel", tags_seen: "snorkel", in_study_area: "visual" };
const toRecord = (one) => ({ ...one, ...Object.fromEntries(Object.entries(ONLY_FOR).filter(([, method]) => method !== one.method).map(([name]) => [name, ""])) });
const alike = (list, { species, method }) => list.filter((one) => one.species === species && one.method === method);
const mean = (list) => sum(list.map((one) => Number(one.fish))) / list.length;

// A survey may go upstream or down, so the next reach is the nearest that has no count today.
function next(last) {
  const latest = last ?? ofThisSeason().findLast((one) => one.date <= date);
  const kept = { species: last?.species ?? usualSpecies(), method: latest?.method ?? "snorkel", date };
  if (kept.method === "visual") return kept;
  const [reaches, done] = [offerReaches(), alike(live(ofTheDay()), kept)];
  const from = reaches.findIndex((name) => same(name, done.at(-1)?.reach));
  const left = reaches.map((name, at) => ({ name, away: Math.abs(at - from - 0.1) })).filter(({ name }) => !done.some(({ reach }) => same(reach, name)));
  return { ...kept, reach: left.sort((one, other) => one.away - other.away)[0]?.name, observer: done.at(-1)?.observer };
}

function check(typedNow, id) {
  const [one, problems, doubts] = [toRecord(typedNow), [], []];
  if (!one.fish && (one.reach || !one.tags_seen)) problems.push(["fish", "Give the number of fish seen, or 0."]);
  if (one.fish && one.method === "snorkel" && !one.reach) problems.push(["reach", "Say which reach this is."]);
  for (const name of ["tags_seen", "in_study_area"]) {
    if (count(one[name]) > count(one.fish)) problems.push([name, "This is part of the fish seen, so it cannot be more than they are."]);
  }
  const others = alike(ofThisSeason(id), one).filter((other) => other.date === one.date);
  if (others.some((other) => same(other.reach, one.reach) && same(other.observer, one.observer))) {
    doubts.push([one.reach ? "reach" : "observer", `The day already has a count by this observer${one.reach && " for this reach"}. The two will be averaged.`]);
  }
  return { problems, doubts };
}

function describe(one) {
  const where = one.method === "visual" ? one.observer || "Visual count" : one.reach ? `Reach ${one.reach}` : "All reaches";
  const more = [
    one.method, one.method === "snorkel" && one.observer, one.tags_seen && `${plural(one.tags_seen, "tag")} seen`,
    one.in_study_area && `${one.in_study_area} in the study area`, one.carcasses && plural(one.carcasses, "carcass", "carcasses"),
  ];
  return [make("b", {}, `${where}: ${one.fish ? `${one.fish} ` : ""}${speciesName(one.species)}`), make("small", {}, more.filter(Boolean).join(" · "))];
}

function tally(list) {
  offerReaches();
  const lines = [...new Set(list.map(({ species }) => species))].flatMap((species) => {
    const [snorkel, visual] = ["snorkel", "visual"].map((method) => alike(list, { species, method }).filter((one) => one.fish));
    const reaches = [...new Set(snorkel.map(({ reach }) => reach.toLowerCase()))].map((name) => mean(snorkel.filter(({ reach }) => same(reach, name))));
    const texts = [reaches.length && `${grouped(Math.round(sum(reaches)))} in ${plural(reaches.length, "reach", "reaches")}`, visual.length && `${grouped(Math.round(mean(visual)))}, the mean of ${plural(visual.length, "observer")}`];
    return texts.filter(Boolean).map((text) => make("div", {}, make("b", {}, `${speciesName(species)}: `), text));
  });
  showIn(document.getElementById("tally-line"), ...lines);
}

function show() {
  for (const part of form.querySelectorAll("[data-method]")) part.hidden = part.dataset.method !== typed().method;
}

const focus = () => matchMedia("(pointer: fine)").matches && field(typed().method === "visual" ? "observer" : typed().reach ? "fish" : "reach").focus();

form.addEventListener("change", show);
start({ saveLabel: "Save count", toForm: (one) => one, toRecord, check, describe, focus, next, show, tally });
