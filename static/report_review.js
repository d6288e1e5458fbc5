// Beneath a report: who saved it, what the office made of it, and a biologist's buttons to check or query it.

import { atTheSite, refresh } from "./office.js";
import { api, date, root, standing } from "./records.js";
import { ask } from "./submission.js";
import { badge, link, make, shortDay, show, yearOf } from "./words.js";

const STATES = { received: ["", "Received"], checked: ["success", "Checked"], queried: ["error", "Queried"] };
const byId = (id) => document.getElementById(id);
let versionShown = null;

// `shown` is the version that the form holds, or null while it holds anything that the office does not.
export function showReview(shown) {
  const { version, review, values } = standing(date);
  versionShown = shown;
  byId("review").hidden = !version;
  if (!version) return;
  const saved = values.updated_at && atTheSite(Date.parse(values.updated_at));
  const earlier = review.changed_since ? ` ${review.changed_since} an earlier version` : "";
  show(
    byId("review-state"),
    make("p", {}, badge(...STATES[review.state]), review.by && ` ${review.by}${earlier}${review.comment ? `: “${review.comment}”` : ""}`),
    make("p", { className: "quiet" }, saved && `Last saved ${shortDay(saved.day)} ${yearOf(saved.day)}, ${saved.time}${values.updated_by ? ` by ${values.updated_by}` : ""}. `, link(`${root}changes/?date=${date}`, "Its history")),
  );
}

byId("reviewing")?.addEventListener("click", async ({ target }) => {
  if (!target.dataset.state) return;
  const body = { state: target.dataset.state, comment: byId("review-comment").value, version: versionShown };
  const { code, fields, detail } = versionShown ? await ask(`${api}reports/${date}/review/`, { method: "PUT", body }) : { code: "unsent", detail: "Send or discard your changes first." };
  byId("review-problem").textContent = code ? (fields?.comment ?? detail ?? "No answer from the office. A review needs a link.") : "";
  if (!code) byId("review-comment").value = "";
  refresh();
});
