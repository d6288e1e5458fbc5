// Putting each of a report's problems beside its field.

import { expand, form, input } from "./report_fields.js";

export function clearMarks(within = form) {
  within.querySelectorAll(".field .problem").forEach((note) => note.remove());
  for (const field of within.querySelectorAll("[aria-describedby]")) {
    field.classList.remove("doubted");
    field.removeAttribute("aria-invalid");
    field.removeAttribute("aria-describedby");
  }
}

// Takes [path, message] pairs, and returns the messages that have no field to stand beside.
export function mark(problems, tone) {
  const homeless = [];
  problems.forEach(([path, message], index) => {
    const field = input(path);
    const box = field?.closest(".field");
    if (!box) return homeless.push(message);
    const id = `${tone}-${index}`;
    box.append(Object.assign(document.createElement("p"), { id, className: `problem ${tone}`, textContent: message }));
    field.setAttribute("aria-describedby", id);
    if (tone === "error") field.setAttribute("aria-invalid", "true");
    else field.classList.add("doubted");
    if (field.closest(".rest")) expand(field.closest("[data-species]"), true);
  });
  const first = form.querySelector("[aria-invalid]") ?? form.querySelector(".doubted");
  first?.scrollIntoView({ block: "center" });
  if (tone === "error") first?.focus({ preventScroll: true });
  return homeless;
}
