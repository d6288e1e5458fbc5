// The sampling plan's form: shows the fields that its rule needs, and the sample that its objective calls for.

const form = document.getElementById("plan");
const needed = document.getElementById("needed");
const { rule, takes_scales: scales } = form.elements;
const figure = (number) => number.toLocaleString("en-US");
let latest = 0;

async function update() {
  for (const part of form.querySelectorAll("[data-rule]")) part.hidden = part.dataset.rule !== rule.value;
  form.querySelector("[data-scales]").hidden = !scales.checked;
  const names = ["margin_points", "confidence_percent", "unreadable_percent"];
  const query = new URLSearchParams([...names.map((name) => [name, form.elements[name].value]), ["takes_scales", scales.checked]]);
  const turn = ++latest;
  const answer = await fetch(`${form.dataset.calculator}?${query}`).then((response) => response.json()).catch(() => ({}));
  if (turn !== latest) return;
  needed.hidden = !(answer.needed || answer.fields);
  needed.textContent = Object.values(answer.fields ?? {}).join(" ");
  if (!answer.needed) return;
  const planned = rule.value === "fixed" && form.elements.per_period.value * form.elements.periods.value;
  const short = planned && planned < answer.needed ? ` The periods below give only ${figure(planned)}.` : "";
  const run = Number(form.dataset.run);
  const ratio = run && rule.value === "ratio" ? ` In a run of ${figure(run)}, that is 1 in ${figure(Math.max(1, Math.floor(run / answer.needed)))}.` : "";
  needed.textContent = `This needs ${figure(answer.needed)} fish.${ratio}${short}`;
}

// A rule needs every field that shows with it.
form.querySelectorAll("[data-rule] label .quiet").forEach((optional) => optional.remove());
form.addEventListener("input", update);
update();
