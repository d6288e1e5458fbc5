// The daily report: keeps a draft on the device as it is typed, and sends only what has changed.

import { changedElsewhere, readDraft, writeDraft } from "./drafts.js";
import { clearMarks, mark, say } from "./report_feedback.js";
import {
  addSpan, clearCounts, expand, fill, form, hasCounts, input, nextQuarterHour, refresh, speciesCards, values,
} from "./report_fields.js";
import { closeTally, openTally } from "./report_tally.js";
import { flatten, newId, send } from "./submission.js";

const place = form.dataset;
const byId = (id) => document.getElementById(id);
const SPAN_SETTINGS = /^periods\.[^.]+\.(species|method)$/;

const OVERTAKEN = " The office has newer entries for this day, which show once you send.";

let saved, baseVersion, latestVersion;
// A submission that may or may not have been saved. It is sent again, unchanged, before anything else.
let unanswered = null;
let confirmed = [];
let asked = [];
let sending = false;
let partialForOutage = false;

function changes() {
  const changed = Object.entries(values()).filter(([path, text]) => text !== (saved[path] ?? ""));
  const spanOf = (path) => path.split(".", 2).join(".");
  // A period that was added but never filled in is not an entry.
  const isEmptyPeriod = (path) =>
    SPAN_SETTINGS.test(path) && !changed.some(([other]) => spanOf(other) === spanOf(path) && !SPAN_SETTINGS.test(other));
  return Object.fromEntries(changed.filter(([path]) => !isEmptyPeriod(path)));
}

const hasUnsent = () => Boolean(unanswered) || Object.keys(changes()).length > 0;

function keepDraft() {
  const draft = { baseVersion, saved, changes: changes(), reason: byId("reason").value, unanswered };
  byId("discard").hidden = !hasUnsent();
  return writeDraft(place, hasUnsent() ? draft : null);
}

function showState() {
  offerConfirmation([]);
  if (!keepDraft() && hasUnsent()) say("error", "This device cannot keep a draft. Send it before you leave this page.");
  else if (hasUnsent()) say("warning", `On this device only. Not sent yet.${baseVersion < latestVersion ? OVERTAKEN : ""}`);
  else say("", baseVersion ? "The office has this report." : "Nothing entered yet.");
}

function offerConfirmation(ids) {
  asked = ids;
  byId("confirm").hidden = !ids.length;
  byId("save").hidden = ids.length > 0;
}

function take(report, typedSince = {}) {
  saved = flatten(report);
  baseVersion = latestVersion = report?.version ?? null;
  byId("why").hidden = !report;
  fill({ ...saved, ...typedSince });
}

// A draft comes back over the report as it was when the draft began, just as if the page had stayed open.
// Laid over a newer report, a typed total would be added to someone else's tally of the same fish.
function restoreDraft() {
  const draft = readDraft(place);
  if (!draft) return false;
  ({ saved, baseVersion, unanswered } = draft);
  fill({ ...saved, ...draft.changes });
  byId("reason").value = draft.reason;
  return true;
}

// Tabs share one draft, so each takes up what another typed before it writes anything itself.
function followOtherTab() {
  if (sending || !changedElsewhere(place)) return;
  closeTally();
  if (restoreDraft()) return showState();
  unanswered = null;
  fill(saved);
  showState();
  say("warning", "This report was sent or discarded in another tab.", { href: "", textContent: "Reload" });
}

async function submit() {
  clearMarks();
  if (!hasUnsent()) return say("", baseVersion ? "Nothing has changed. The office has this report." : "Nothing entered yet.");
  const busy = [byId("entry"), ...form.querySelectorAll(".savebar button")];
  sending = true;
  busy.forEach((control) => (control.disabled = true));
  say("", "Sending…");
  let answer = unanswered && (await deliver());
  // A repeat that is turned down was never saved, so the form as it now stands takes its place.
  if (!unanswered && answer?.code !== "conflict" && hasUnsent()) {
    unanswered = { id: newId(), baseVersion, changes: changes(), reason: byId("reason").value, confirmed };
    keepDraft();
    answer = await deliver();
  }
  busy.forEach((control) => (control.disabled = false));
  sending = false;
  showAnswer(answer);
}

async function deliver() {
  const sent = unanswered;
  const answer = await send(place.url, sent);
  if (["unanswered", "not_authenticated", "permission_denied"].includes(answer.code)) return answer;
  unanswered = null;
  const typedSince = Object.entries(values()).filter(
    ([path, text]) => text !== (sent.changes[path] ?? saved[path] ?? ""),
  );
  if (answer.code === "saved") {
    take(answer.report, Object.fromEntries(typedSince));
    // If others have written too, what was typed since has not seen their work, and must be merged with it.
    if (typedSince.length) baseVersion = Math.min(baseVersion, (sent.baseVersion ?? 0) + 1);
    else byId("reason").value = "";
  }
  return { ...answer, typedSince: typedSince.length > 0 };
}

function showAnswer(answer) {
  const kept = keepDraft() ? "It is kept on this device." : "Keep this page open.";
  offerConfirmation([]);
  if (answer.code === "saved") {
    confirmed = [];
    say("success", "✓ Received by the office.", { href: "../../", textContent: "See the run" });
  } else if (answer.code === "needs_confirmation") {
    const others = mark(answer.warnings.map((one) => [one.field, one.message]), "warning");
    const count = answer.warnings.length - others.length;
    offerConfirmation(answer.warnings.map((one) => one.id));
    say("warning", ["Not sent yet.", ...others, count ? `Check the ${count > 1 ? `${count} marked fields` : "marked field"}.` : ""].join(" "));
  } else if (answer.code === "conflict") {
    // The office now holds this entry beside the other one, so a draft is needed only if more was typed since.
    if (!answer.typedSince) writeDraft(place, null);
    location.assign(`../../conflicts/${answer.conflict}/`);
  } else if (answer.code === "unanswered") {
    say("error", `No answer from the office. ${kept} It is sent when the link returns, or press Send again.`);
  } else if (answer.code === "not_authenticated") {
    say("error", `Not sent: you are signed out. ${kept}`, { href: place.signIn, textContent: "Sign in" });
  } else if (Object.keys(answer.fields).length) {
    mark((answer.warnings ?? []).map((one) => [one.field, one.message]), "warning");
    const others = mark(Object.entries(answer.fields), "error");
    say("error", ["Not sent.", ...others, form.querySelector(".problem") ? "Correct what is marked." : ""].join(" "));
  } else {
    say("error", `Not sent. ${answer.detail}`);
  }
}

function onButton(button) {
  const card = button.closest("[data-species]");
  if (button.matches(".more")) return expand(card, button.ariaExpanded !== "true");
  if (button.id === "open-tally") return openTally();
  if (button.id === "fill-zeros") {
    for (const one of speciesCards) input(`counts.${one.dataset.species}.upstream`).value ||= "0";
  } else if (button.id === "below-zero") {
    const air = input("air_temp_c");
    air.value = air.value.startsWith("-") ? air.value.slice(1) : `-${air.value}`;
    air.focus();
  } else if (button.id === "add-outage") {
    addSpan("outages", {});
    partialForOutage ||= !input("condition").value;
    input("condition").value ||= "partial";
  } else if (button.dataset.add) {
    const method = button.dataset.add;
    const span = addSpan("periods", { species: card.dataset.species, method, start: method === "one_minute" ? nextQuarterHour(card) : "" });
    input(`${span.dataset.path}.upstream`).focus();
  } else if ("remove" in button.dataset) {
    const removed = input(`${button.closest(".span").dataset.path}.removed`);
    removed.value = removed.value ? "" : "true";
    if (partialForOutage) input("condition").value = form.querySelector("[data-spans=outages] [name$=removed]:not([value=true])") ? "partial" : "";
  } else return;
  form.dispatchEvent(new Event("input"));
}

form.addEventListener("input", ({ target }) => {
  if (target.name === "condition") {
    partialForOutage = false;
    if (target.value === "not_counted" && hasCounts() && confirm("A day that was not counted has no counts. Clear them?")) clearCounts();
  }
  if (target.closest(".field")) clearMarks(target.closest(".field"));
  refresh();
  showState();
});
form.addEventListener("click", ({ target }) => target.closest("button") && onButton(target.closest("button")));
form.addEventListener("submit", (event) => {
  event.preventDefault();
  submit();
});
byId("confirm").addEventListener("click", () => {
  confirmed = [...confirmed, ...asked];
  submit();
});
byId("discard").addEventListener("click", () => {
  if (!confirm("Throw away what has not been sent?")) return;
  writeDraft(place, null);
  location.reload();
});

take(JSON.parse(byId("saved").textContent));
if ("readOnly" in place) {
  speciesCards.forEach((card) => (card.querySelector(".more").hidden = true));
} else {
  restoreDraft();
  byId("entry").disabled = false;
  showState();
  for (const event of ["storage", "focus", "pageshow", "visibilitychange"]) addEventListener(event, followOtherTab);
  addEventListener("online", () => unanswered && !sending && !byId("tally").open && submit());
}
