// The day in a few plain words, to read down a phone or paste into a satellite messenger.

import { form, values } from "./report_fields.js";
import { date, live, page, records } from "./records.js";
import { byDay, keptAbove, listedOn, liveOf, seasonThrough, total, totalsOf } from "./season.js";
import { plural, shortDay, yearOf } from "./words.js";

const OF_A_SPECIES = { jacks: "jacks", downstream: "down", kelts: "kelts", sampled: "sampled", sampled_female: "female", harvest_above: "harvest above", mortalities: "dead" };
const RIVER = { stage_cm: "Stage #cm", water_temp_am_c: "water am #C", water_temp_pm_c: "water pm #C", water_temp_c: "water #C", air_temp_c: "air #C", clarity: "clarity #", boats: "boats #", rafts: "rafts #", canoes: "canoes #" };
const CONDITIONS = { partial: "PARTLY COUNTED", not_counted: "NOT COUNTED" };
const byId = (id) => document.getElementById(id);

function ofSpecies({ slug, name, managed }, totals) {
  const own = (field) => totals[`counts.${slug}.${field}`];
  const also = { sampled: own("sampled") ?? (listedOn(date, slug).length || undefined), harvest_above: Math.max(own("harvest_above") ?? 0, keptAbove(date, slug)) || undefined };
  const more = Object.entries(OF_A_SPECIES).filter(([field]) => also[field] ?? own(field)).map(([field, words]) => `${also[field] ?? own(field)} ${words}`);
  const season = total(seasonThrough(byDay(slug), date).filter(([day]) => day < date)) + (own("upstream") ?? 0);
  if (managed && season) more.unshift(`season ${season}`);
  if (own("upstream") === undefined && !more.length) return null;
  return own("upstream") === 0 && !more.length ? { zero: name } : `${name} ${own("upstream") ?? "no count"}${more.length ? ` (${more.join(", ")})` : ""}`;
}

function summary() {
  const typed = values();
  const species = page.species.map((one) => ofSpecies(one, totalsOf(typed))).filter(Boolean);
  const zeros = species.filter((one) => one.zero).map((one) => one.zero);
  const noneBlank = page.species.every(({ slug, on_report: listed }) => !listed || `counts.${slug}.upstream` in totalsOf(typed));
  const outages = liveOf(typed, "outages").map(([, { kind, percent, start, end }]) => [kind.replace("_", " "), percent && `${percent}%`, (start || end) && `${start || "00:00"}-${end || "24:00"}`].filter(Boolean).join(" "));
  const parties = live(records("interviews")).filter((party) => party.date === date).length;
  const parts = [
    `${page.simulated ? "SIMULATED " : ""}${page.project} ${shortDay(date)} ${yearOf(date)}`,
    [CONDITIONS[typed.condition], ...outages].filter(Boolean).join(", "),
    ...species.filter((one) => !one.zero),
    zeros.length > 2 && noneBlank ? "All others 0" : zeros.length && `0 ${zeros.join(", ")}`,
    Object.entries(RIVER).filter(([path]) => typed[path]).map(([path, words]) => words.replace("#", () => typed[path])).join(", "),
    parties && plural(parties, "party", "parties"),
    typed.comments,
  ];
  return parts.filter(Boolean).join(". ");
}

export function showSummary() {
  if (!byId("summary").open) return;
  byId("summary-text").value = summary();
  byId("summary-length").textContent = plural(byId("summary-text").value.length, "character");
}

byId("summary").addEventListener("toggle", showSummary);
form.addEventListener("input", showSummary);
byId("copy").addEventListener("click", async () => {
  byId("summary-text").select();
  // The clipboard's own interface is missing on plain HTTP.
  const copied = await navigator.clipboard?.writeText(summary()).then(() => true, () => false) || document.execCommand("copy");
  byId("summary-length").textContent = copied ? "Copied." : "Copy the selected text.";
});
