// Entering sampled fish. Lengths are typed in the project's unit, and sent in millimetres.

import { field, form, number, ofTheDay, start, typed } from "./entry_form.js";
import { season } from "./office.js";
import { date, live, page, records } from "./records.js";
import { targets } from "./season.js";
import { user } from "./submission.js";
import { make, show as showIn, yearOf } from "./words.js";

const { unit, lengths, cardSize } = page;
const names = Object.fromEntries(page.species.map(({ slug, name }) => [slug, name]));
const takesScales = (slug) => season(yearOf(date)).plans[slug]?.takes_scales ?? true;
const ofTheSeason = (list = records()) => live(list).filter((fish) => yearOf(fish.date) === yearOf(date)).sort((one, other) => one.date.localeCompare(other.date));
const SEX_KEYS = { f: "female", m: "male", u: "unknown" };
const inUnit = (mm) => (mm ? String(Number((mm / unit.mm).toFixed(2))) : "");
const convert = (values, by) => ({ ...values, ...Object.fromEntries(lengths.map((name) => [name, by(values[name])])) });
const nextCard = (card) => (/\d+$/.test(card) ? card.replace(/\d+$/, (digits) => String(Number(digits) + 1).padStart(digits.length, "0")) : "");

// A card holds one species and one day.
function counters({ species: slug }) {
  const own = ofTheSeason().filter((fish) => fish.species === slug && fish.date <= date);
  const last = own.findLast((fish) => fish.date === date);
  if (!takesScales(slug) || (last && !last.card)) return { card: "", position: "" };
  const filled = last && Math.max(...own.filter((fish) => fish.card === last.card).map((fish) => Number(fish.position ?? 0)));
  if (last && filled < cardSize) return { card: last.card, position: String(filled + 1) };
  const before = last?.card ?? own.findLast((fish) => fish.card)?.card;
  return { card: before ? nextCard(before) : "1", position: "1" };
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
    const length = number(fish[path]);
    const [mm, shown, bounds] = [length * unit.mm, `${length} ${unit.symbol}`, likely[path]];
    if (!fish[path]) doubts.push([path, "This fish has no length."]);
    else if (Number.isNaN(length)) problems.push([path, `“${fish[path]}” is not a number.`]);
    else if (mm < page.shortest || mm > page.longest) problems.push([path, `No fish here is ${shown} long. Lengths are in ${unit.symbol}.`]);
    else if (bounds && (mm < bounds[0] || mm > bounds[1])) doubts.push([path, `${shown} is ${mm < bounds[0] ? "short" : "long"} for ${name}.`]);
    else if (Math.abs(length / unit.step - Math.round(length / unit.step)) > 1e-6) doubts.push([path, `This project measures to the nearest ${unit.step} ${unit.symbol}.`]);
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
  const sizes = page.order.filter((path) => fish[path]).map((path) => `${inUnit(fish[path])} ${unit.symbol}`);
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
form.addEventListener("keydown", (event) => {
  const sex = [...lengths, "sex"].includes(event.target.name) && !event.ctrlKey && !event.metaKey && SEX_KEYS[event.key.toLowerCase()];
  if (!sex) return;
  event.preventDefault();
  field("sex").value = sex;
  form.dispatchEvent(new Event("input"));
});

start({
  saveLabel: "Save fish",
  toForm: (fish) => convert({ ...fish, sex: fish.sex || "unknown" }, inUnit),
  toRecord: (fish) => ({
    ...convert(fish, (text) => text && String(Number((number(text) * unit.mm).toFixed(2)))),
    position: fish.card ? fish.position : "",
  }),
  check, counters, describe, focus, next, show, tally,
});
