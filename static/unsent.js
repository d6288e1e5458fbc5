// Lists the reports that are still only on this device.

import { draftDates } from "./drafts.js";

const notice = document.getElementById("unsent");
const links = notice.appendChild(document.createElement("span"));

addEventListener("pageshow", list);
list();

function list() {
  const dates = draftDates(notice.dataset);
  notice.hidden = !dates.length;
  links.replaceChildren(
    ...dates.flatMap((date) => [" ", Object.assign(document.createElement("a"), { href: `${date}/`, textContent: date })]),
  );
}
