// What is known of a tag while its fish is in the hand. See estimates/tag_histories.py.

import { shown } from "./lengths.js";
import { api, date, ofThisSeason, page, same, speciesName } from "./records.js";
import { eventOf, keyOf } from "./study_events.js";
import { ask, user } from "./submission.js";
import { countOn, dayMonth, yearOf } from "./words.js";

const elsewhere = new Map();
const sameColour = (one, other) => !one || !other || same(one, other);
const bears = (fish, number, colour) => (same(fish.tag, number) && sameColour(fish.colour, colour)) || (same(fish.new_tag, number) && sameColour(fish.new_colour, colour));
const bare = (number = "") => number.replace(/^0+/, "").toLowerCase();

function lastSeen(fish) {
  const place = eventOf(fish.species, keyOf(fish))?.place;
  const about = [speciesName(fish.species), fish.sex, fish.length_mm && shown(fish.length_mm)].filter(Boolean).join(", ");
  return `${fish.undated ? "" : `${dayMonth(fish.date)}, `}event ${fish.event}${place ? ` at ${place}` : ""}: ${about}`;
}

// The number after the last that this person put on, passing over any that are in use.
export function nextTag(slug) {
  const tagged = ofThisSeason().filter((one) => one.new_tag && one.date <= date);
  const own = tagged.filter((one) => !one.updated_by || one.updated_by === user.name);
  const last = [own, tagged].map((list) => list.findLast((one) => one.species === slug)).find(Boolean);
  if (!last) return { new_tag: "", new_colour: "" };
  const used = new Set(ofThisSeason().filter((one) => sameColour(one.new_colour, last.new_colour)).map((one) => one.new_tag));
  let number = countOn(last.new_tag);
  while (number && used.has(number)) number = countOn(number);
  return { new_tag: number, new_colour: last.new_colour ?? "" };
}

// `fish` is in the form in which it is sent. Gives a sentence, and [field, message] pairs for what disagrees.
export function aboutTheTagFound(fish, id) {
  const others = ofThisSeason(id);
  const seen = others.filter((one) => bears(one, fish.tag, fish.colour));
  const before = seen.filter((one) => one.date <= fish.date);
  const last = before.at(-1);
  if (!last && seen.length) return { doubts: [["tag", `Tag ${fish.tag} is first on record later, ${lastSeen(seen[0])}. A recapture cannot come before its release.`]] };
  if (!last) return unknown(fish, others);
  const [sexed, measured] = [before.findLast((one) => one.sex && one.sex !== "unknown"), before.findLast((one) => one.length_mm)];
  const disagree = [
    last.species !== fish.species && ["species", `This tag was on ${speciesName(last.species)}.`],
    sexed && fish.sex && fish.sex !== "unknown" && sexed.sex !== fish.sex && ["sex", `This tag was on a ${sexed.sex}.`],
    measured && Math.abs(fish.length_mm / measured.length_mm - 1) > page.lengthsAgree && fish.length_mm && ["length_mm", `This tag was on a fish of ${shown(measured.length_mm)}.`],
    last.fate && last.fate !== "released" && ["tag", `This tag’s fish was not released alive (${last.fate}).`],
  ];
  const again = before.some((one) => one.species === fish.species && keyOf(one) === keyOf(fish));
  return { known: true, sentence: `Known. Last seen ${lastSeen({ ...last, sex: sexed?.sex, length_mm: measured?.length_mm })}.${again ? " It is already in this event." : ""}`, doubts: disagree.filter(Boolean) };
}

function unknown(fish, others) {
  const like = others.find((one) => one.new_tag && bare(one.new_tag) === bare(fish.tag));
  const hint = like ? ` There is a ${[like.new_colour, "tag", like.new_tag].filter(Boolean).join(" ")}.` : "";
  const [far] = elsewhere.get(fish.tag)?.slice(-1) ?? [];
  const where = far && [speciesName(far.species), far.sex, far.length_mm && shown(far.length_mm)].filter(Boolean).join(", ");
  const sentence = far ? `Not from this season here. Last seen ${dayMonth(far.date)} ${yearOf(far.date)}, at ${far.project_name}: ${where}.` : `Not known this season.${hint}`;
  const isExpected = fish.tagged_by || eventOf(fish.species, keyOf(fish))?.study.marked_elsewhere;
  return { sentence, far, doubts: isExpected ? [] : [["tag", `Tag ${fish.tag} has no release here.${hint} Read it again, or say which project put it on.`]] };
}

export function aboutTheTagPutOn(fish, id) {
  const other = ofThisSeason(id).find((one) => same(one.new_tag, fish.new_tag) && sameColour(one.new_colour, fish.new_colour));
  return other ? [["new_tag", `Tag ${fish.new_tag} was already put on, ${lastSeen(other)}.`]] : [];
}

// With a link, the office is asked about other seasons and projects. Resolves to whether it knows any.
export async function lookElsewhere(number) {
  if (elsewhere.has(number)) return false;
  const { body } = await ask(`${api}tags/?${new URLSearchParams({ number })}`);
  if (body) elsewhere.set(number, body.history.filter((one) => one.project !== page.project || yearOf(one.date) !== yearOf(date)));
  return Boolean(elsewhere.get(number)?.length);
}
