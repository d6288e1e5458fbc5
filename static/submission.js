// Sending changes to a daily report or any other field record. Every form and grid goes through here.
// Changes are flat, by path: { "counts.chinook.upstream": "17" }. An empty string blanks a field.

const GROUPS = { counts: "species", periods: "id", outages: "id", catches: "species" };
const TIMEOUT_MS = 30000;

// Whom the page was made for, who may no longer be the one signed in.
export const user = { id: document.body.dataset.user, name: document.body.dataset.username };

// crypto.randomUUID is missing on plain HTTP, which is how a camp's own network may serve Weir.
export function newId() {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  bytes[6] = (bytes[6] & 0x0f) | 0x40;
  bytes[8] = (bytes[8] & 0x3f) | 0x80;
  const hex = [...bytes].map((byte) => byte.toString(16).padStart(2, "0")).join("");
  return hex.replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

// A record from the API as text by path, without what is implied or summed from its periods.
export function flatten(report) {
  const flat = {};
  const put = (prefix, entry, skipped) => {
    for (const [name, value] of Object.entries(entry)) {
      if (value !== null && value !== false && typeof value !== "object" && !skipped.includes(name)) {
        flat[prefix + name] = String(value);
      }
    }
  };
  if (!report) return flat;
  put("", report, [report.condition === "counted" && "condition", report.source !== "phone" && "source"]);
  for (const [group, key] of Object.entries(GROUPS)) {
    for (const entry of report[group] ?? []) put(`${group}.${entry[key]}.`, entry, [key, ...(entry.from_periods ?? [])]);
  }
  return flat;
}

function nest(changes) {
  const body = {};
  for (const [path, text] of Object.entries(changes)) {
    const [group, id, name] = path.split(".");
    if (!name) {
      body[path] = text;
      continue;
    }
    const entries = (body[group] ??= []);
    if (!entries.some((entry) => entry[GROUPS[group]] === id)) entries.push({ [GROUPS[group]]: id });
    entries.find((entry) => entry[GROUPS[group]] === id)[name] = text;
  }
  return body;
}

// Resolves to { body } for a success, or to the API's error. Whatever is not plainly Weir's is "unanswered".
export async function ask(url, { method = "GET", body, timeout = TIMEOUT_MS } = {}) {
  const headers = { "Weir-User": user.id, "X-CSRFToken": document.cookie.match(/(?:^|; )csrftoken=([^;]*)/)?.[1] ?? "" };
  if (body && !(body instanceof FormData)) [headers["Content-Type"], body] = ["application/json", JSON.stringify(body)];
  try {
    const response = await fetch(url, { method, headers, body, cache: "no-store", signal: AbortSignal.timeout?.(timeout) });
    if (response.headers.has("Weir-Release")) {
      if (response.status >= 500) return { code: "server_error" };
      const answer = await response.json();
      if (response.ok) return { body: answer };
      if (answer.code) return answer;
    }
  } catch {
    // No link, or an answer that was cut short.
  }
  return { code: "unanswered" };
}

// Resolves to the API's answer, with `code` "saved" on success. It is "unanswered" or "server_error" when there is
// no telling whether the server took it, in which case the same submission must be sent again, unchanged.
export async function send(url, { id, baseVersion, follows, changes, reason, confirmed }, { askFirst = true } = {}) {
  const body = { ...nest(changes), submission_id: id, base_version: baseVersion, follows, reason, confirmed, ask_first: askFirst };
  const answer = await ask(url, { method: "PUT", body });
  if (answer.code) return answer;
  return answer.body.receipt === id ? { code: "saved", report: answer.body } : { code: "unanswered" };
}
