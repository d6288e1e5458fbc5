// Entering sampled fish.

import { field, form, number, ofTheDay, start, typed } from "./entry_form.js";
import { checkLength, inMm, inUnit, shown, takeSexKeysIn } from "./lengths.js";
import { season } from "./office.js";
import { date, live, page, records } from "./records.js";
import { targets } from "./season.js";
import { user } from "./submission.js";
import { countOn, make, show as showIn, yearOf } from "./words.js";

const { lengths, cardSize } = page;
const names = Object.fromEntries(page.species.map(({ slug, name }) => [slug, name]));
const takesScales = (slug) => season(yearOf(date)).plans[slug]?.takes_scales ?? true;
const ofTheSeason = (list = records()) => live(list).filter((fish) => yearOf(fish.date) === yearOf(date)).sort((one, other) => one.date.localeCompare(other.date));
const convert = (values, by) => ({ ...values, ...Object.fromEntries(lengths.map((name) => [name, by(values[name])])) });

// A card holds one species and one day.
function counters({ species: slug }) {
  const own = ofTheSeason().filter((fish) => fish.species === slug && fish.date <= date);
  const last = own.findLast((fish) => fish.date === date);
  if (!takesScales(slug) || (last && !last.card)) return { card: "", position: "" };
  const filled = last && Math.max(...own.filter((fish) => fish.card === last.card).map((fish) => Number(fish.position ?? 0)));
  if (last && filled < cardSize) return { card: last.card, position: String(filled + 1) };
  const before = last?.card ?? own.findLast((fish) => fish.card)?.card;
  return { card: before ? countOn(before) : "1", position: "1" };
}

function firstSpecies() {
  const chosen = new URLSearchParams(location.search).get("species");
  const lastBy = (list) => list.findLast((fish) => fish.date <= date)?.species;
  return (chosen in names && chosen) || lastBy(live(ofTheDay())) || targets(date).find(({ owed }) => owed)?.slug || lastBy(ofTheSeason()) || page.species[0].slug;
}

function next(last) {
  const own = ofTheSeason().findLast((fish) => fish.sampler && (!fish.version || (fish.version === "1" && fish.updated_by === user.name)));
  const { direction } = last ?? live(ofTheDay()).at(-1) ?? {};
  const kept = { species: last?.species ?? firstSpecies(), sampler: last?.sampler ?? own?.sampler ?? user.name, direction };
  return { ...kept, ...counters(kept), date };
}

function check(fish, id) {
  const [name, likely] = [names[fish.species], page.likely[fish.species]];
  const [problems, doubts] = [[], []];
  for (const path of lengths) {
    const { problem, doubt } = fish[path] ? checkLength(fish[path], likely[path], name) : { doubt: "This fish has no length." };
    if (problem) problems.push([path, problem]);
    if (doubt) doubts.push([path, doubt]);
  }
  const [shorter, longer] = [...lengths].sort((one, other) => page.order.indexOf(one) - page.order.indexOf(other));
  if (longer && number(fish[longer]) < number(fish[shorter])) doubts.push([longer, "This should be the longer of the two lengths."]);
  if (!fish.sex) problems.push(["sex", "Choose the sex, or Unknown."]);
  else if (fish.sex === "unknown" && !(fish.card || fish.tag || lengths.some((path) => fish[path]))) problems.push([lengths[0], "A fish of unknown sex needs a length, a card or a tag."]);
  if (fish.card && !/^[1-9]\d{0,2}$/.test(fish.position)) problems.push(["position", "Give its position on the card."]);
  const others = ofTheSeason(records().filter((record) => record.id !== id));
  const samePlace = (other) => other.species === fish.species && other.card === fish.card && other.position === fish.position;
  if (fish.card && others.some(samePlace)) {
    doubts.push(["position", `Card ${fish.card} already has a fish at ${fish.position}.`]);
  }
  return { problems, doubts };
}

function describe(fish) {
  const sizes = page.order.filter((path) => fish[path]).map((path) => shown(fish[path]));
  const sex = fish.sex && fish.sex !== "unknown" ? fish.sex : "sex unknown";
  const more = [
    fish.card && `card ${fish.card}, no. ${fish.position ?? "?"}`, fish.age && `age ${fish.age}`, fish.unreadable?.replace("_", " "),
    fish.direction === "downstream" && "going down", fish.adipose_clip && "adipose clipped", fish.marks, fish.tag && `tag ${fish.tag}`,
  ];
  return [make("b", {}, [names[fish.species], sex, ...sizes].join(", ")), make("small", {}, more.filter(Boolean).join(" · "))];
}

function tally(fish) {
  const due = new Map(targets(date).map((target) => [target.slug, target]));
  const lines = page.species.flatMap(({ slug, name }) => {
    const [own, target] = [fish.filter((one) => one.species === slug), due.get(slug)];
    const rest = !target ? "" : target.owed ? `; ${target.owed} to go ${target.when}` : "; target met";
    return own.length || target?.owed || target?.sampledToday ? [make("div", {}, make("b", {}, `${name}: `), `${own.length} listed${rest}`)] : [];
  });
  showIn(document.getElementById("tally-line"), ...lines);
}

const focus = () => field(lengths[0]).focus();

function show() {
  const { species: slug, card } = typed();
  document.getElementById("card").hidden = !(takesScales(slug) || card);
}

form.addEventListener("change", ({ target }) => {
  if (target.name === "species" && !form.matches(".correcting")) {
    for (const [name, value] of Object.entries(counters(typed()))) field(name).value = value;
    show();
  }
});
form.addEventListener("click", ({ target, detail }) => {
  // A tap on the sex goes back to the length. The arrow keys click too, and must stay where they are.
  if (target.name === "sex" && detail && !field(lengths[0]).value) focus();
});
takeSexKeysIn(lengths);

start({
  saveLabel: "Save fish",
  toForm: (fish) => convert({ ...fish, sex: fish.sex || "unknown" }, inUnit),
  toRecord: (fish) => ({
    ...convert(fish, inMm),
    position: fish.card ? fish.position : "",
  }),
  check, counters, describe, focus, next, show, tally,
});
