// Entering fishing parties, interviewed or missed.

import { addAtOnce, field, mark, number, ofTheDay, start, typed } from "./entry_form.js";
import { date, live, page, records } from "./records.js";
import { user } from "./submission.js";
import { make, plural } from "./words.js";

const NO_PLACE = ["place", "Say where the party fished."];
const catches = (party) => Object.entries(party).filter(([path, text]) => path.startsWith("catches.") && text);

function next(last) {
  const { gear, place } = last ?? live(ofTheDay()).at(-1) ?? { gear: live(records()).at(-1)?.gear };
  return { gear, place, interviewer: last?.interviewer ?? user.name, date };
}

function check(party) {
  const [problems, doubts] = [party.place ? [] : [NO_PLACE], []];
  for (const [path, text] of [["people", party.people], ...catches(party)]) {
    if (text && !/^\d+$/.test(text)) problems.push([path, `“${text}” is not a whole number.`]);
    else if (party.gear === "rod" && path.endsWith(".kept") && Number(text) > page.mostKept * (Number(party.people) || 2)) {
      doubts.push([path, `${text} kept is a great many for rods.`]);
    }
  }
  if (party.people === "0") problems.push(["people", "A party has at least one person."]);
  if (party.hours && Number.isNaN(number(party.hours))) problems.push(["hours", `“${party.hours}” is not a number. Write an hour and a half as 1.5.`]);
  else if (!party.hours && !party.missed) doubts.push(["hours", "Without its hours, this party is left out of the catch per hour."]);
  else if (page.oneEach.includes(party.gear) && number(party.hours) > page.longestHours) {
    doubts.push(["hours", "That is a long trip. Give the time that the party fished, not each person’s."]);
  }
  if (party.hours && !party.people && page.oneEach.includes(party.gear)) doubts.push(["people", "A blank is taken as one person."]);
  return { problems, doubts };
}

function describe(party) {
  const fish = catches(party).filter(([, text]) => Number(text)).map(([path, text]) => {
    const [, slug, name] = path.split(".");
    return `${text} ${page.species.find((one) => one.slug === slug)?.name} ${name}`;
  });
  const about = [page.gears[party.gear], `${party.place} the weir`, party.people && plural(party.people, "person", "people"), party.hours && `${party.hours} h`];
  return [make("b", {}, party.missed ? "Missed party" : fish.join(", ") || "No catch"), make("small", {}, about.filter(Boolean).join(" · "))];
}

function tally(parties) {
  const missed = parties.filter((party) => party.missed).length;
  document.getElementById("tally-line").textContent = parties.length ? `${plural(parties.length, "party", "parties")}: ${parties.length - missed} interviewed, ${missed} missed` : "";
}

document.getElementById("missed").addEventListener("click", () => {
  const { gear, place, interviewer } = typed();
  if (place) addAtOnce({ gear, place, interviewer, missed: "true" });
  else mark([NO_PLACE], "error");
});

// The keypad stays down between parties, as the next may be an hour away, or missed.
const focus = () => matchMedia("(pointer: fine)").matches && field("people").focus();

start({ saveLabel: "Save party", toForm: (party) => party, toRecord: (party) => party, check, describe, focus, next, tally });
