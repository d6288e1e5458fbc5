// Small behaviours that any page can ask for with a data attribute.

document.addEventListener("click", (event) => {
  const question = event.target.closest("[data-confirm]")?.dataset.confirm;
  if (question && !confirm(question)) event.preventDefault();
});

document.addEventListener("change", (event) => {
  event.target.closest("form[data-submit-on-change]")?.requestSubmit();
});

// What was shown for a form's values hides while they are changed.
document.addEventListener("input", ({ target: { form } }) => {
  const shown = form?.dataset.hides && document.querySelector(form.dataset.hides);
  if (shown) shown.hidden = [...form.querySelectorAll("input")].some((input) => input.value !== input.defaultValue);
});

const tab = document.querySelector(".tabs [aria-current]");
if (tab) tab.parentElement.scrollLeft = tab.offsetLeft + tab.offsetWidth + 48 - innerWidth;
