// The Import button commits the preview on the page, so it waits while a choice differs from that preview.

const commit = document.getElementById("commit");

document.getElementById("choices")?.addEventListener("input", () => {
  if (!commit) return;
  commit.querySelector("button").disabled = true;
  commit.querySelector("[data-when-changed]").hidden = false;
  document.querySelectorAll("#choices button").forEach((button) => button.classList.add("primary"));
});
