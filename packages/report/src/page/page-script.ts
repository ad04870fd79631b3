/** The script of every page: it switches series and shows a point's values. The page reads whole without it. */
export const pageScript: string = `
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const tip = document.getElementById("tip");
const bar = document.querySelector(".switches");
const hidden = new Set();

function redraw() {
  for (const part of all("[data-series]")) part.classList.toggle("off", hidden.has(part.dataset.series));
  for (const button of all("[data-switch]")) button.setAttribute("aria-pressed", !hidden.has(button.dataset.switch));
  if (!bar) return;
  document.getElementById("switched").textContent = hidden.size ? hidden.size + " hidden." : "";
  document.getElementById("show-all").hidden = hidden.size === 0;
}

function single(key, within) {
  for (const group of all("g.faint")) group.classList.remove("faint");
  if (key === undefined || hidden.has(key)) return;
  for (const group of all("g[data-series]", within)) group.classList.toggle("faint", group.dataset.series !== key);
}

addEventListener("click", (event) => {
  const key = event.target.closest("[data-switch]")?.dataset.switch;
  if (event.target.id === "show-all") hidden.clear();
  else if (key === undefined) return;
  else if (!hidden.delete(key)) hidden.add(key);
  event.preventDefault();
  redraw();
});

addEventListener("dblclick", (event) => {
  const chosen = event.target.closest("[data-switch]");
  if (!chosen) return;
  for (const button of chosen.parentNode.children) hidden.add(button.dataset.switch);
  hidden.delete(chosen.dataset.switch);
  redraw();
});

function nearestPoint(plot, { clientX, clientY }) {
  let [best, least] = [undefined, 18];
  for (const marker of all("g:not(.off) > [data-point]", plot)) {
    const { x, y, width, height } = marker.getBoundingClientRect();
    const distance = Math.hypot(x + width / 2 - clientX, y + height / 2 - clientY);
    if (distance <= least) [best, least] = [marker, distance];
  }
  single(best?.parentNode.dataset.series, plot);
  if (!best) return undefined;
  const [x, y, ...note] = best.dataset.point.split("|");
  return [best.parentNode.dataset.name, x, y, note.join("|")];
}

function cellUnder(surface, { clientX, clientY }) {
  const { label, across, up, xs, ys, values, classes } = JSON.parse(surface.dataset.cells);
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(surface.getScreenCTM().inverse());
  const within = (edges, at) => edges.findIndex((edge, index) => (edge - at) * (edges[index + 1] - at) <= 0);
  const [column, row] = [within(across, x), within(up, y)];
  const value = values[row]?.split("|")[column];
  return value && [label + ": " + (classes ? (classes[value] ?? "not run") : value), xs[column], ys[row], ""];
}

function showValues(event) {
  const plot = event.target.closest?.(".plot");
  const surface = plot?.querySelector("[data-cells]");
  if (!plot) single();
  const found = plot && (surface ? cellUnder(surface, event) : nearestPoint(plot, event));
  tip.hidden = !found;
  if (!found) return;
  const [name, x, y, note] = found;
  tip.textContent = [name, plot.dataset.x + ": " + x, plot.dataset.y + ": " + y, note].join("\\n").trim();
  tip.style.left = "0";
  tip.style.left = Math.max(4, Math.min(event.clientX + 14, innerWidth - tip.offsetWidth - 20)) + "px";
  tip.style.top = Math.max(4, event.clientY - tip.offsetHeight - 12) + "px";
}

addEventListener("pointermove", showValues);
addEventListener("pointerdown", showValues);
addEventListener("scroll", () => { tip.hidden = true; });
addEventListener("beforeprint", () => { for (const fold of all("details")) fold.open = true; });
if (bar && innerWidth < 700) bar.open = false;
`;
