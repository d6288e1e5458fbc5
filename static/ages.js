// The grid in which one card's scale readings are typed. A cell is saved as it is left.

import * as copies from "./copies.js";
import { move, placeOf } from "./grid.js";
import * as outbox from "./outbox.js";
import { follow, outboxStatus, page, root, save, standing } from "./records.js";
import { link, make, say } from "./words.js";

const STATUS = { not_read: "", needs_second_reading: "Needs a second reading", needs_third_reading: "Needs a third reading" };
const grid = document.getElementById("ages");
const lines = [...grid.querySelectorAll("[data-fish]")].map((row) => ({ id: row.dataset.fish, row, inputs: [...row.querySelectorAll("input")] }));
const doubts = new Map(Object.entries(page.doubts));
const ages = new Map(page.records.map((fish) => [fish.id, fish.age]));
const words = (text) => (text ?? "").replace("_", " ");

let unsettled = null;

outbox.onChange((entry, answer) => {
  const answered = answer?.report;
  if (answer?.conflict) unsettled = ["error", `${answer.detail} `, link(`${root}conflicts/${answer.conflict}/`, "Compare them")];
  if (answered && ages.get(answered.id) !== answered.age) {
    ages.set(answered.id, answered.age);
    doubts.set(answered.id, answered.warnings.map((one) => one.message));
  }
});

function draw() {
  say(...(unsettled ?? outboxStatus() ?? ["success", "✓ All received by the office."]));
  for (const { id, row, inputs } of lines) {
    const { values, waiting, refused } = standing(id);
    for (const input of inputs) {
      const text = words(values[input.name]);
      if (input.value === (input.dataset.shown ?? "") && input.value !== text) {
        input.value = text;
        if (input === document.activeElement) input.select();
      }
      input.dataset.shown = text;
      input.ariaInvalid = refused && input.name in refused.fields ? "true" : null;
    }
    const result = values.age ?? (values.unreadable ? `Unreadable: ${words(values.unreadable)}` : STATUS[values.age_status]);
    const notes = refused ? [make("small", { className: "problem" }, refused.text)] : waiting ? [make("span", { className: "badge warning" }, "On this device")] : [
      make(values.age ? "b" : "span", {}, result), ...(doubts.get(id) ?? []).map((text) => make("small", { className: "problem warning" }, text)),
    ];
    row.querySelector("[data-result]").replaceChildren(...notes);
  }
}

function commit(input) {
  input.value = input.value.trim();
  if (input.value === input.dataset.shown) return;
  input.dataset.shown = input.value;
  save(standing(input.closest("[data-fish]").dataset.fish), { [input.name]: input.value });
}

grid.addEventListener("focusout", ({ target }) => target.matches("input") && commit(target));
addEventListener("pagehide", () => document.activeElement.matches("#ages input") && commit(document.activeElement));
grid.addEventListener("keydown", (event) => {
  const input = event.target;
  if (!input.matches("input")) return;
  if (event.key === "Escape") input.value = input.dataset.shown;
  const onward = event.key === "Enter" && !event.shiftKey && lines.at(-1).inputs.includes(input) && document.getElementById("next-card");
  if (!onward) return move(lines, event);
  event.preventDefault();
  onward.hash = input.name;
  onward.focus();
});
document.getElementById("next-card")?.addEventListener("keydown", (event) => {
  const column = lines[0].inputs.findIndex((input) => `#${input.name}` === event.target.hash);
  const back = { ArrowUp: lines.at(-1).inputs[column], ArrowLeft: lines[0].inputs[column - 1], ArrowRight: lines[0].inputs[column + 1] }[event.key];
  if (!back) return;
  event.preventDefault();
  back.select();
});
grid.addEventListener("paste", (event) => {
  const block = event.clipboardData.getData("text").replace(/\r?\n$/, "").split(/\r?\n/).map((line) => line.split("\t"));
  if (!page.canEnter || block.flat().length < 2) return;
  event.preventDefault();
  const [top, left] = placeOf(lines, event.target);
  if (top + block.length > lines.length || block.some((cells) => left + cells.length > lines[0].inputs.length)) {
    return alert("What was pasted does not fit this card from here, so nothing was changed.");
  }
  block.forEach((cells, down) => cells.forEach((text, across) => commit(Object.assign(lines[top + down].inputs[left + across], { value: text }))));
});

copies.hold(page.records.map((fish) => copies.recordRow(page.project, page.route, fish)));
follow(draw);
if (page.canEnter) {
  // Start in the column that was in use on the last card, or else in the first with work to do.
  const open = (name) => lines.filter(({ id }) => page.records.find((fish) => fish.id === id).age_status === name);
  const due = Object.keys(STATUS).map((name, column) => open(name)[0]?.inputs.slice(column).find((input) => !input.value)).find(Boolean);
  const first = lines[0].inputs.find((input) => `#${input.name}` === location.hash) ?? grid.querySelector("[aria-invalid]") ?? due ?? lines[0].inputs[0];
  first.focus();
  first.select();
}
