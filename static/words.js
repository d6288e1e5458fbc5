// Numbers, dates and elements as the pages show them. A date is text, YYYY-MM-DD, and has no time zone.

const MONTHS = "January February March April May June July August September October November December".split(" ");
const WEEKDAYS = "Sun Mon Tue Wed Thu Fri Sat".split(" ");

export const fish = (number) => (number === undefined || number === null ? "–" : number.toLocaleString("en-US"));
export const plural = (many, noun, several = `${noun}s`) => `${fish(Number(many))} ${Number(many) === 1 ? noun : several}`;

// The next card, tag or redd: 0099 gives 0100, and A9 gives A10. Blank if it does not end in a number.
export const countOn = (text) => (/\d$/.test(text) ? text.replace(/\d+$/, (digits) => String(BigInt(digits) + 1n).padStart(digits.length, "0")) : "");

export const yearOf = (date) => Number(date.slice(0, 4));
export const monthOf = (date) => Number(date.slice(5, 7));
export const monthName = (date) => MONTHS[monthOf(date) - 1];
export const addDays = (date, days) => new Date(Date.parse(date) + days * 86400000).toISOString().slice(0, 10);
export const dayMonth = (date) => `${Number(date.slice(8))} ${monthName(date)}`;
export const shortDay = (date) => `${Number(date.slice(8))} ${monthName(date).slice(0, 3)}`;
export const weekday = (date) => WEEKDAYS[new Date(date).getUTCDay()];

export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children.filter((child) => child || child === 0));
  return element;
}

export const link = (href, text) => make("a", { href }, text);
export const notice = (tone, ...children) => make("p", { className: `notice ${tone}` }, ...children);
export const badge = (tone, text) => make("span", { className: `badge ${tone}` }, text);

// Leaves what has not changed alone, so that a redraw takes no one's focus and is not read out again.
export function show(element, ...children) {
  const wanted = make(element.tagName, {}, ...children);
  if (wanted.innerHTML !== element.innerHTML) element.replaceChildren(...wanted.childNodes);
}

export function say(tone, ...children) {
  const status = document.getElementById("status");
  status.className = tone ? `notice ${tone}` : "quiet";
  show(status, ...children);
}
