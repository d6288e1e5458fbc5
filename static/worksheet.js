// Editing the worksheet. A row's edits are one submission of that day's report, sent when a cell is left.

import { move, placeOf } from "./grid.js";
import { newId, send } from "./submission.js";
import { build, entered, isEdited, show } from "./worksheet_grid.js";

const byId = (id) => document.getElementById(id);
const holder = byId("sheet");
const editable = "editable" in (holder?.dataset ?? {});
const lines = [];
let queue = Promise.resolve();
let queued = 0;

function showSheet({ rows }) {
  for (const row of rows) {
    const line = lines.find((one) => one.date === row.date);
    // A row with edits keeps the version that they were made from, so that the server can merge them.
    if (line && !line.inputs.some(isEdited)) line.version = row.version;
    if (line) show(line, row, editable);
  }
}

function enqueue(work) {
  queued += 1;
  queue = queue.then(work).then(async () => {
    if (--queued > 0) return;
    const sheet = await fetch(holder.dataset.url).then((response) => response.json(), () => null).catch(() => null);
    if (sheet?.rows) showSheet(sheet);
  });
}

async function save(line, inputs) {
  if (line.unanswered) await deliver(line);
  const edited = inputs.filter(isEdited);
  if (!line.unanswered && edited.length) {
    const changes = Object.fromEntries(edited.map((input) => [input.name, entered(input)]));
    if (byId("by-phone").checked) changes.source = "phone";
    const typed = edited.map((input) => [input, input.value.trim()]);
    line.unanswered = { id: newId(), baseVersion: line.version, changes, reason: byId("reason").value, confirmed: line.confirmed, typed };
    await deliver(line);
  } else if (!line.unanswered && !line.inputs.some(isEdited)) line.trouble = line.conflict;
  showState(line);
}

async function deliver(line) {
  const sent = line.unanswered;
  const answer = await send(`${holder.dataset.reports}${line.date}/`, sent);
  // A conflict stays on show until it is settled, which happens on its own page.
  if (answer.conflict) line.conflict = answer;
  line.trouble = answer.code === "saved" ? line.conflict : answer;
  if (["unanswered", "server_error"].includes(answer.code)) return;
  line.unanswered = null;
  if (answer.code === "saved" || answer.conflict) {
    // A conflict is kept by the server too, so either way these cells no longer need to hold it.
    for (const [input, text] of sent.typed) input.dataset.saved = text;
    line.confirmed = [];
  }
  if (answer.report?.version === (sent.baseVersion ?? 0) + 1) line.version = answer.report.version;
}

function showState(latest) {
  for (const input of latest.inputs) {
    input.classList.toggle("unsaved", isEdited(input));
    input.ariaInvalid = String(isEdited(input) && input.name in (latest.trouble?.fields ?? {}));
  }
  const line = latest.trouble ? latest : lines.find((one) => one.trouble);
  const trouble = line?.trouble;
  const status = byId("status");
  const doubted = trouble?.code === "needs_confirmation";
  status.className = `notice ${!trouble ? "success" : doubted ? "warning" : "error"}`;
  const cause = Object.values(trouble?.fields ?? {}).join(" ") || trouble?.detail || "There was no answer from the server. Keep this page open: it tries again when the link returns.";
  status.textContent = trouble ? `${line.day} is not saved. ${cause}` : "✓ Everything is saved.";
  if (trouble?.conflict) {
    const href = `${holder.dataset.pages}../conflicts/${trouble.conflict}/`;
    status.append(" ", Object.assign(document.createElement("a"), { href, textContent: "Compare the two entries" }));
  }
  byId("confirm").hidden = !doubted;
  byId("retry").hidden = !trouble || doubted || ["invalid", "conflict", "held"].includes(trouble.code);
}

function saveRow(line) {
  // The cell being typed in is not finished, unless it is the one that was just left.
  const inputs = line.inputs.filter(isEdited);
  if (inputs.length || line.trouble) enqueue(() => save(line, inputs.filter((input) => input.value === input.dataset.left)));
  for (const input of inputs) input.dataset.left = input.value;
}

function confirmDoubts() {
  const shown = lines.find((line) => line.trouble?.warnings && byId("status").textContent.startsWith(line.day));
  if (!shown) return;
  shown.confirmed = [...(shown.confirmed ?? []), ...shown.trouble.warnings.map((one) => one.id)];
  saveRow(shown);
}

function paste(event) {
  const block = event.clipboardData.getData("text/plain").replace(/\r?\n$/, "").split(/\r?\n/).map((row) => row.split("\t"));
  if (block.length === 1 && block[0].length === 1) return;
  event.preventDefault();
  const [top] = placeOf(lines, event.target);
  const left = event.target.parentElement.cellIndex;
  // Columns that are worked out keep their place in the block, and are passed over.
  const filled = block.flatMap((texts, down) =>
    texts.map((text, across) => [lines[top + down]?.badge.closest("tr").cells[left + across]?.querySelector("input"), text]),
  ).filter(([input]) => input);
  const [locked] = filled.find(([input, text]) => input.readOnly && text.trim() !== input.value) ?? [];
  if (locked || top + block.length > lines.length) {
    const cause = locked ? `${locked.ariaLabel} is changed on that day’s report` : "the block has more rows than are left";
    return Object.assign(byId("status"), { className: "notice error", textContent: `Nothing was pasted: ${cause}.` });
  }
  for (const [input, text] of filled) input.value = text;
  lines.slice(top, top + block.length).forEach(saveRow);
}

function start(sheet) {
  lines.push(...build(holder, sheet));
  showSheet(sheet);
  holder.scrollTop = holder.scrollHeight;
  const lineOf = (input) => lines[placeOf(lines, input)[0]];
  holder.addEventListener("keydown", (event) => {
    if (!event.target.matches("input")) return;
    if (event.key === "Escape") {
      event.target.value = event.target.dataset.saved;
      event.target.select();
      saveRow(lineOf(event.target));
    } else if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) confirmDoubts();
    else move(lines, event);
  });
  holder.addEventListener("focusin", ({ target }) => target.select?.());
  if (!editable) return;
  holder.addEventListener("focusout", ({ target }) => target.matches("input") && saveRow(lineOf(target)));
  holder.addEventListener("paste", paste);
  byId("confirm").addEventListener("click", confirmDoubts);
  const retry = () => lines.filter((line) => line.trouble).forEach(saveRow);
  byId("retry").addEventListener("click", retry);
  addEventListener("online", retry);
  addEventListener("beforeunload", (event) => lines.some((line) => line.inputs.some(isEdited)) && event.preventDefault());
}

if (holder) start(JSON.parse(byId("sheet-data").textContent));
