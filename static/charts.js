// Draws the figures that the server laid out, and again whenever the page is given new ones.

const OPTIONS = { responsive: true, displayModeBar: false };
const charts = () => document.querySelectorAll("[data-figure]");

function draw() {
  const figures = JSON.parse(document.getElementById("figures")?.textContent ?? "{}");
  for (const chart of charts()) {
    const { data, layout } = figures[chart.dataset.figure];
    Plotly.newPlot(chart, data, layout, OPTIONS);
  }
}

document.addEventListener("htmx:beforeCleanupElement", ({ target }) => {
  if (target.dataset?.figure) Plotly.purge(target);
});
document.addEventListener("htmx:afterSettle", draw);
matchMedia("print").addEventListener("change", () => charts().forEach((chart) => Plotly.relayout(chart, { autosize: true })));
draw();
