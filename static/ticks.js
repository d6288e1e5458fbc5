// Ticking many of a table's boxes at once.

const boxesOf = (control) => control.form.querySelectorAll("td input[type=checkbox]");

for (const all of document.querySelectorAll("[data-tick-all]")) {
  all.checked = [...boxesOf(all)].every((box) => box.checked);
  all.addEventListener("change", () => boxesOf(all).forEach((box) => (box.checked = all.checked)));
}

const least = document.querySelector("[data-least]");
const tickLeast = () => boxesOf(least).forEach((box) => (box.checked = Number(box.dataset.years) >= Number(least.value)));
document.querySelector("[data-tick-least]")?.addEventListener("click", tickLeast);
least?.addEventListener("keydown", (event) => {
  if (event.key !== "Enter") return;
  event.preventDefault();
  tickLeast();
});
