// Lengths are typed in the project's unit, and sent in millimetres.

import { field, form, number } from "./entry_form.js";
import { page } from "./records.js";

const { unit } = page;
const SEX_KEYS = { f: "female", m: "male", u: "unknown" };

export const inUnit = (mm) => (mm ? String(Number((mm / unit.mm).toFixed(2))) : "");
export const inMm = (text) => text && String(Number((number(text) * unit.mm).toFixed(2)));
export const shown = (mm) => `${inUnit(mm)} ${unit.symbol}`;

// Gives { problem }, { doubt } or neither. `bounds` are the likely lengths in mm, if there are any.
export function checkLength(text, bounds, species) {
  const length = number(text);
  const [mm, said] = [length * unit.mm, `${length} ${unit.symbol}`];
  if (Number.isNaN(length)) return { problem: `“${text}” is not a number.` };
  if (mm < page.shortest || mm > page.longest) return { problem: `No fish here is ${said} long. Lengths are in ${unit.symbol}.` };
  if (bounds && (mm < bounds[0] || mm > bounds[1])) return { doubt: `${said} is ${mm < bounds[0] ? "short" : "long"} for ${species}.` };
  const isOffStep = Math.abs(length / unit.step - Math.round(length / unit.step)) > 1e-6;
  return isOffStep ? { doubt: `This project measures to the nearest ${unit.step} ${unit.symbol}.` } : {};
}

// F, M or U typed in one of these fields sets the sex.
export function takeSexKeysIn(names) {
  form.addEventListener("keydown", (event) => {
    const sex = [...names, "sex"].includes(event.target.name) && !event.ctrlKey && !event.metaKey && SEX_KEYS[event.key.toLowerCase()];
    if (!sex) return;
    event.preventDefault();
    field("sex").value = sex;
    form.dispatchEvent(new Event("input"));
  });
}
