// A form of many lines. Enter and the arrow keys move about it, and it is not left unsaved by accident.
import { move } from "./grid.js";

const form = document.querySelector("form.lines");
let isUnsaved = form.hasAttribute("data-unsaved");

function lines() {
  return [...form.querySelectorAll(".cells")].map((line) => ({ inputs: [...line.querySelectorAll("input:not([type=hidden])")] }));
}

form.addEventListener("keydown", (event) => event.target.matches(".cells input") && move(lines(), event));
form.addEventListener("input", () => (isUnsaved = true));
form.addEventListener("submit", () => (isUnsaved = false));
addEventListener("beforeunload", (event) => isUnsaved && event.preventDefault());
form.querySelector(".problem")?.scrollIntoView({ block: "center" });
