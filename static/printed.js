document.getElementById("print").addEventListener("click", () => print());

// With many runs or species, the summary shrinks to stay on one sheet. On a wide screen it is laid out as on paper.
const ROOM_PX = 8.9 * 96;
const page = document.querySelector(".one-page");
if (page && innerWidth > 760) page.style.setProperty("--fit", Math.min(1, ROOM_PX / page.clientHeight));
