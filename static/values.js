// Reading a typed value just as weirapp/core/fields.py and numbers.py do, with the same messages.

const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d{1,2})?$/;
const GROUPED = /^[+-]?[1-9]\d{0,2}([, ])\d{3}(\1\d{3})*(\.\d+)?$/;
const DECIMAL_COMMA = /^[+-]?\d+,(\d{1,2}|\d{4,})$/;
const POINT_AND_THREE_DIGITS = /^[+-]?[1-9]\d{0,2}\.\d{3}$/;
const CLOCK = /^([01]?\d|2[0-3]):?([0-5]\d)(:00)?$/;

class Unreadable extends Error {}

const grouped = (number) => number.toLocaleString("en-US");
const quoted = (text) => (text.length > 40 ? `“${text.slice(0, 40)}…”` : `“${text}”`);

function refuse(message) {
  throw new Unreadable(message);
}

function readNumber(raw) {
  let text = raw.replaceAll("\u2212", "-").replace(/[\u00a0\u202f\u2009]/g, " ");
  const separator = text.match(GROUPED)?.[1];
  if (separator) text = text.replaceAll(separator, "");
  else if (DECIMAL_COMMA.test(text)) text = text.replace(",", ".");
  return PLAIN.test(text) ? Number(text) : refuse(`${quoted(raw)} is not a number.`);
}

const READERS = {
  Whole(text, { most }) {
    if (POINT_AND_THREE_DIGITS.test(text)) refuse(`${quoted(text)} could be thousands or a fraction. Write it without the point.`);
    const number = readNumber(text);
    if (!Number.isInteger(number)) refuse(`${quoted(text)} is not a whole number.`);
    if (number < 0) refuse("A count cannot be negative.");
    return number > most ? refuse(`This cannot be more than ${grouped(most)}.`) : Math.abs(number);
  },
  Measure(text, { least, most, unit }) {
    const number = readNumber(text);
    return number >= least && number <= most ? number : refuse(`This must be between ${grouped(least)} and ${grouped(most)} ${unit}.`);
  },
  Choice(text, { options, implied }) {
    if (!options.includes(text)) refuse(`${quoted(text)} is not one of: ${options.join(", ")}.`);
    return implied.includes(text) ? undefined : text;
  },
  Text(text, { longest }) {
    const { length } = [...text];
    return length > longest ? refuse(`This is ${grouped(length)} characters long, and the limit is ${grouped(longest)}.`) : text;
  },
  Clock(text) {
    const [, hour, minute] = text.match(CLOCK) ?? refuse(`${quoted(text)} is not a time of day from 00:00 to 23:59.`);
    return `${hour.padStart(2, "0")}:${minute}`;
  },
  Flag: (text) => text === "true" || undefined,
};

// Gives { value }, which is undefined for a blank, or { problem }.
export function readValue(field, text) {
  try {
    return { value: text.trim() ? (READERS[field.type] ?? String)(text.trim(), field) : undefined };
  } catch (error) {
    if (error instanceof Unreadable) return { problem: error.message };
    throw error;
  }
}

// Undefined for a blank, and for what is not a count.
export const count = (text) => readValue({ type: "Whole", most: Infinity }, text ?? "").value;

// `fields` are a page's, by group and name. Gives the values that are not blank, and [path, message] pairs.
export function readAll(fields, texts) {
  const [values, problems] = [{}, []];
  for (const [path, text] of Object.entries(texts)) {
    const [group, , name] = path.split(".");
    const field = name ? fields[group]?.[name] : fields[""][path];
    const { value, problem } = field ? readValue(field, text) : {};
    if (problem) problems.push([path, problem]);
    else if (value !== undefined) values[path] = value;
  }
  return { values, problems };
}
