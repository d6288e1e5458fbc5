// Sends the fish and interviews that are still only on this device, and lists the days that have any.

import { Outbox } from "./outbox.js";

const notice = document.getElementById("unsent-records");
const links = notice.appendChild(document.createElement("span"));
const outbox = new Outbox(notice.dataset);
let sent = false;

function list() {
  const days = new Map(outbox.entries().map(({ route, date }) => [`../${route}/${date}/`, `${route} of ${date}`]));
  notice.hidden = !days.size;
  links.replaceChildren(...[...days].flatMap(([href, textContent]) => [" ", Object.assign(document.createElement("a"), { href, textContent })]));
}

outbox.addEventListener("change", ({ detail: { answer } }) => {
  sent ||= answer?.code === "saved" || answer?.code === "conflict";
  list();
  // The day's sampling targets were worked out without them.
  if (sent && outbox.entries().every((entry) => entry.refused)) location.reload();
});
list();
outbox.flush();
