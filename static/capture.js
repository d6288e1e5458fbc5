// Entering the fish of a mark-recapture study.

import { editedId, field, form, start, typed } from "./entry_form.js";
import { aboutTheTagFound, aboutTheTagPutOn, lookElsewhere, nextTag } from "./known_tags.js";
import { checkLength, inMm, inUnit, shown, takeSexKeysIn } from "./lengths.js";
import { date, ofThisSeason, page, root, same, speciesName, usualSpecies } from "./records.js";
import { sum } from "./season.js";
import { eventOf, eventsOf, keyOf, marksIn, studies, usualEvent } from "./study_events.js";
import { count } from "./values.js";
import { dayMonth, fish as grouped, link, make, notice, show as showIn } from "./words.js";

const LOOKUP_AFTER_MS = 500;
const byId = (id) => document.getElementById(id);
const set = (values) => Object.entries(values).forEach(([name, value]) => (field(name).value = value));
const inEvent = (slug, key) => ofThisSeason().filter((one) => one.species === slug && keyOf(one) === key);
const sizeOf = (fish) => Number(fish.fish || 1);
let lookup;
let suggested = "";

function toRecord({ came, event, ...fish }) {
  const [study, number] = event.split(".");
  const found = came === "tag" ? { tag_problem: "" } : { tag: "", colour: "", ...(came === "none" && { tag_problem: "", tagged_by: "" }) };
  return { ...fish, ...found, study, event: number, length_mm: inMm(fish.length_mm), new_colour: fish.new_tag && fish.new_colour, fish: came === "tag" ? "" : fish.fish };
}

function toForm(fish) {
  offerEvents(keyOf(fish));
  const came = fish.tag ? "tag" : fish.tag_problem ? "problem" : "none";
  return { ...fish, came, event: keyOf(fish), length_mm: inUnit(fish.length_mm), sex: fish.sex || "unknown", fish: fish.fish === "1" ? "" : fish.fish };
}

// The list holds every species' events, so that a draft of any can be filled in. `show` hides the others.
function offerEvents(...more) {
  const keys = new Set([...page.species.flatMap(({ slug }) => eventsOf(slug).map(({ key }) => key)), ...more]);
  const offered = new Set([...field("event").options].map(({ value }) => value));
  field("event").append(...[...keys].filter((key) => !offered.has(key)).map((value) => make("option", { value }, value)));
}

// Tags count on in an event that marks. In another, only if the last fish that came without a tag was given one.
// A number that someone typed is never replaced.
function counters({ species, event, came, fish, fate, new_tag: now, new_colour: colour }) {
  if (now && now !== suggested) return {};
  const earlier = inEvent(species, event);
  const lastBare = earlier.findLast((one) => !one.tag && !one.tag_problem && one.fate === "released");
  const isTagging = eventOf(species, event)?.marks ? !earlier.length || earlier.some((one) => one.new_tag) : came === "none" && lastBare?.new_tag;
  const next = nextTag(species);
  suggested = isTagging && came !== "tag" && !fish && (fate ?? "released") === "released" ? next.new_tag : "";
  return { new_tag: suggested, new_colour: colour || next.new_colour };
}

function forEvent(species, event) {
  const { study, mark } = eventOf(species, event) ?? {};
  const own = ofThisSeason().filter((one) => one.species === species && keyOf(one).startsWith(`${study?.number}.`));
  const colour = own.findLast((one) => one.new_colour)?.new_colour ?? own.findLast((one) => one.colour && same(one.tagged_by, study.marked_by))?.colour;
  return { species, event, marks_given: mark || inEvent(species, event).at(-1)?.marks_given || "", colour: colour ?? "", tagged_by: study?.marked_by ?? "" };
}

function next(last) {
  offerEvents();
  const species = last?.species ?? usualSpecies(studies()[0]?.species);
  const kept = { ...forEvent(species, last?.event ?? usualEvent(species)), came: "none" };
  return { ...kept, ...counters(kept), date };
}

function check(shownNow, id) {
  const [fish, problems, doubts] = [toRecord(shownNow), [], []];
  const event = eventOf(fish.species, shownNow.event);
  if (shownNow.came === "tag" && !fish.tag) problems.push(["tag", "Give its number, or choose “Lost or unread”."]);
  if (fish.fish && !count(fish.fish)) problems.push(["fish", "Give the number of fish, or leave it blank for one."]);
  else if (count(fish.fish) > 1 && (fish.new_tag || shownNow.length_mm)) problems.push(["fish", "A batch has no tag and no length. Enter such a fish by itself."]);
  const { problem, doubt } = shownNow.length_mm ? checkLength(shownNow.length_mm, page.likely[fish.species], speciesName(fish.species)) : {};
  if (problem) problems.push(["length_mm", problem]);
  if (doubt) doubts.push(["length_mm", doubt]);
  if (!(fish.tag || fish.tag_problem || fish.length_mm || fish.sex || fish.fish)) doubts.push(["length_mm", "This fish has no length and no sex."]);
  if (fish.tag) doubts.push(...aboutTheTagFound(fish, id).doubts);
  if (fish.new_tag) doubts.push(...aboutTheTagPutOn(fish, id));
  if (event?.marks && fish.fate === "released" && !(fish.tag || fish.tag_problem || fish.new_tag || fish.marks_given || fish.marks_seen)) {
    doubts.push(["new_tag", "With no tag and no mark given, this does not count as marked."]);
  }
  if (event?.last_day && event.first_day && (fish.date < event.first_day || fish.date > event.last_day) && !inEvent(fish.species, event.key).some((one) => one.date === fish.date)) {
    doubts.push(["event", `This event is set for ${dayMonth(event.first_day)} to ${dayMonth(event.last_day)}.`]);
  }
  return { problems, doubts };
}

function describe(fish) {
  const tags = [fish.tag && `Found ${fish.colour ?? "tag"} ${fish.tag}`, page.problems[fish.tag_problem], fish.new_tag && `Tagged ${fish.new_colour ?? ""} ${fish.new_tag}`].filter(Boolean);
  const more = [
    speciesName(fish.species), `event ${fish.event}`, fish.sex !== "unknown" && fish.sex, fish.length_mm && shown(fish.length_mm),
    fish.marks_seen && `had ${fish.marks_seen}`, fish.marks_given && `given ${fish.marks_given}`, fish.tagged_by && `tagged by ${fish.tagged_by}`, fish.fate !== "released" && fish.fate,
  ];
  return [make("b", {}, `${sizeOf(fish) > 1 ? `${grouped(sizeOf(fish))} fish: ` : ""}${tags.join(", ") || "No tag"}`), make("small", {}, more.filter(Boolean).join(" · "))];
}

function tally(list) {
  const total = (has) => grouped(sum(list.filter(has).map(sizeOf)));
  byId("tally-line").textContent = list.length ? `${total(() => true)} fish today: ${total((one) => one.new_tag)} tagged, ${total((one) => one.tag || one.tag_problem || one.marks_seen)} already marked` : "";
  if (page.canEnter) show();
}

function showMarks({ species, event, marks_seen: seen }) {
  const study = event.split(".")[0];
  const given = [...eventsOf(species).filter(({ key }) => key.startsWith(`${study}.`)).map(({ mark }) => mark ?? ""), ...new Set(ofThisSeason().filter((one) => one.species === species && (one.study || "1") === study).map((one) => one.marks_given))];
  const marks = [...new Map(given.flatMap((text) => marksIn(text)).map((mark) => [mark.toLowerCase(), mark])).values()];
  const has = (mark) => marksIn(seen).some((one) => same(one, mark));
  showIn(byId("marks"), ...marks.map((mark) => make("button", { type: "button", value: mark, ariaPressed: String(has(mark)) }, `Has ${mark}`)));
}

function showKnown(fish) {
  const { known, sentence, far, doubts = [] } = fish.tag ? aboutTheTagFound(fish, editedId()) : {};
  const disagree = known || !sentence ? doubts.map(([, message]) => make("b", {}, ` ${message}`)) : [];
  const tone = disagree.length ? "warning" : known ? "success" : "info";
  const history = (known || far) && link(`${root}tags/?${new URLSearchParams({ number: fish.tag })}`, "History");
  showIn(byId("known"), ...(fish.tag ? [notice(tone, sentence, ...disagree, " ", history)] : []));
  byId("foreign").hidden = !(fish.tagged_by || (fish.tag && !known));
  clearTimeout(lookup);
  if (fish.tag && !known) lookup = setTimeout(async () => (await lookElsewhere(fish.tag)) && show(), LOOKUP_AFTER_MS);
}

function show() {
  offerEvents();
  const now = typed();
  const own = new Map(eventsOf(now.species).map(({ key, label }) => [key, label]));
  for (const option of field("event").options) {
    const text = own.get(option.value) ?? option.value;
    Object.assign(option, { hidden: !own.has(option.value), disabled: !own.has(option.value) && !option.selected }, option.text !== text && { text });
  }
  for (const part of form.querySelectorAll("[data-came]")) part.hidden = !part.dataset.came.includes(now.came);
  showMarks(now);
  showKnown(toRecord(now));
}

const focus = () => matchMedia("(pointer: fine)").matches && field(typed().came === "tag" ? "tag" : "length_mm").focus();

form.addEventListener("input", ({ target: { name } }) => {
  const now = typed();
  if (!editedId() && name === "species") now.event = usualEvent(now.species);
  if (!editedId() && ["species", "event"].includes(name)) set(forEvent(now.species, now.event));
  if (!editedId() && ["species", "event", "came", "fish", "fate"].includes(name)) set(counters(now));
  show();
  if (name === "came" && now.came === "tag" && form.querySelector("[name=came]:hover, [name=came]:not(:focus-visible):focus")) field("tag").focus();
});
byId("marks").addEventListener("click", ({ target }) => {
  if (!target.value) return;
  const others = marksIn(field("marks_seen").value).filter((mark) => !same(mark, target.value));
  field("marks_seen").value = [...others, ...(target.ariaPressed === "true" ? [] : [target.value])].join(", ");
  form.dispatchEvent(new Event("input"));
  [...byId("marks").children].find(({ value }) => value === target.value)?.focus();
});
byId("letters").addEventListener("change", ({ target }) => ["tag", "new_tag"].forEach((name) => (field(name).inputMode = target.checked ? "text" : "numeric")));
takeSexKeysIn(["length_mm"]);

start({ saveLabel: "Save fish", toForm, toRecord, check, counters, describe, focus, next, show, tally }).then(() => {
  if (ofThisSeason().some((one) => /\D/.test(one.new_tag ?? one.tag ?? ""))) byId("letters").click();
});
