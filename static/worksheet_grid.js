// The worksheet's table: building it, and showing a row's values.

const STATUS = { partial: "Partial", not_counted: "Not counted" };
const WORDS = { clarity: ["excellent", "acceptable", "poor"], condition: ["counted", "partial", "not_counted"] };

function add(parent, tag, properties = {}) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

// Returns a line for each day: its date, its cells by column key, and its inputs from left to right.
export function build(holder, { columns, rows }) {
  const table = document.createElement("table");
  const [groups, labels] = [table.createTHead().insertRow(), table.tHead.insertRow()];
  const startsGroup = (index) => index === 0 || columns[index].group !== columns[index - 1].group;
  add(groups, "th");
  add(labels, "th", { textContent: "Date", scope: "col" });
  columns.forEach((column, index) => {
    const className = startsGroup(index) ? "first" : "";
    if (className) add(groups, "th", { textContent: column.group, className });
    else groups.lastChild.colSpan += 1;
    add(labels, "th", { textContent: column.label, className, scope: "col" });
  });
  const body = table.createTBody();
  const lines = rows.map(({ date }) => {
    const row = body.insertRow();
    const day = new Date(date).toLocaleDateString("en-GB", { weekday: "short", day: "numeric", month: "short", timeZone: "UTC" });
    const head = add(row, "th", { scope: "row" });
    add(head, "a", { href: `${holder.dataset.pages}${date}/`, textContent: day, tabIndex: -1 });
    const line = { date, day, badge: add(head, "span", { className: "badge warning" }), cells: {}, inputs: [] };
    columns.forEach((column, index) => {
      const cell = (line.cells[column.key] = add(row, "td", { className: startsGroup(index) ? "first" : "" }));
      if (column.path) line.inputs.push(addInput(cell, column, line));
    });
    return line;
  });
  holder.replaceChildren(table);
  return lines;
}

function addInput(cell, column, line) {
  const isText = column.path === "comments" || column.path in WORDS;
  const input = add(cell, "input", {
    name: column.path,
    autocomplete: "off",
    inputMode: isText ? "text" : "decimal",
    className: isText ? `words${column.path === "comments" ? " long" : ""}` : "",
    ariaLabel: `${line.day}, ${column.group} ${column.label}`,
  });
  Object.assign(input.dataset, { date: line.date, saved: "" });
  return input;
}

export const isEdited = (input) => input.value.trim() !== input.dataset.saved;

// "p" is enough for "poor".
export function entered(input) {
  const text = input.value.trim();
  return (text && WORDS[input.name]?.find((word) => word.startsWith(text.toLowerCase().replace(" ", "_")))) || text;
}

export function show(line, row, editable) {
  line.badge.textContent = STATUS[row.status] ?? "";
  line.badge.hidden = !line.badge.textContent;
  for (const [key, cell] of Object.entries(line.cells)) {
    const value = row.values[key];
    const input = cell.firstElementChild;
    if (!input) {
      const figure = value === null ? "" : Math.round(value).toLocaleString("en-US");
      cell.textContent = figure && key.endsWith("_sample_ratio") ? `1:${figure}` : figure;
    } else if (!isEdited(input)) {
      // An input cannot hold a line break, so a comment with one is edited on the day's own page.
      const text = String(value ?? "");
      input.readOnly = !editable || row.from_periods.includes(key) || text.includes("\n");
      input.title = editable && input.readOnly ? "Open the day’s report to change this." : "";
      const shown = input.name === "condition" ? text.replace("_", " ") : text.replaceAll("\n", " ");
      if (input.value !== shown) input.value = shown;
      input.dataset.saved = cell.dataset.text = shown;
    }
  }
}
