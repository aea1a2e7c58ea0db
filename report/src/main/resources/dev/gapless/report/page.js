"use strict";
const MOST_ZOOM = 8;
const LEAST_WIDTH = 960;
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const tip = document.getElementById("tip");

function on(type, selector, action) {
  document.addEventListener(type, event => {
    const target = event.target.closest?.(selector);
    if (target) action(target, event);
  }, { passive: false });
}

// Gantt charts

function drawTicks(bars) {
  const end = Number(bars.dataset.end);
  const rough = end * 110 / bars.getBoundingClientRect().width;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find(lead => lead * power >= rough);
  const ticks = bars.querySelector(".ticks");
  const first = [...ticks.children].slice(0, 3);
  ticks.replaceChildren(...first);
  for (let index = 1; index * step <= end; index++) {
    for (const part of first.map(each => each.cloneNode())) {
      const isLine = part.tagName === "line";
      for (const name of isLine ? ["x1", "x2"] : ["x"]) part.setAttribute(name, 100 * index * step / end + "%");
      if (!isLine) part.textContent = Number((index * step).toPrecision(12));
      ticks.append(part);
    }
  }
}

// The time under the anchor, by default the middle of the view, stays where it is.
function zoom(gantt, change, anchor) {
  const view = gantt.querySelector(".view:not([hidden])");
  const bars = view.querySelector(".bars");
  const level = Math.max(0, Math.min(MOST_ZOOM, Number(gantt.dataset.level ?? 0) + change));
  anchor ??= view.getBoundingClientRect().left + view.clientWidth / 2;
  const before = bars.getBoundingClientRect();
  const fit = view.clientWidth - view.querySelector(".labels").getBoundingClientRect().width - 31;
  gantt.dataset.level = level;
  gantt.style.cssText = `--zoom:${level}; --scale:${2 ** level}; --fit:${Math.max(LEAST_WIDTH, fit)}px`;
  const after = bars.getBoundingClientRect();
  view.scrollLeft += after.left + (anchor - before.left) * after.width / before.width - anchor;
  for (const button of all("[data-zoom]", gantt)) button.disabled = level === (button.dataset.zoom === "1" ? MOST_ZOOM : 0);
  drawTicks(bars);
}

function fitAll() {
  for (const gantt of all(".gantt")) zoom(gantt, 0);
}

on("click", "[data-zoom]", button => zoom(button.closest(".gantt"), Number(button.dataset.zoom) || -MOST_ZOOM));
on("dblclick", ".bars", (bars, event) => zoom(bars.closest(".gantt"), event.shiftKey ? -1 : 1, event.clientX));
on("change", ".only-critical", box => box.closest(".gantt").classList.toggle("critical-only", box.checked));
on("click", "[data-view]", chosen => {
  const gantt = chosen.closest(".gantt");
  const scrolled = gantt.querySelector(".view:not([hidden])").scrollLeft;
  for (const button of all("[data-view]", gantt)) button.setAttribute("aria-pressed", button === chosen);
  for (const view of all(".view, .marks", gantt)) view.hidden = view.dataset.name !== chosen.dataset.view;
  zoom(gantt, 0);
  gantt.querySelector(".view:not([hidden])").scrollLeft = scrolled;
});
window.addEventListener("resize", fitAll);

// Details on hover. A title moves into an attribute, or the browser would show it a second time.

let pointedJob;
document.addEventListener("pointermove", event => {
  const item = event.target.closest?.(".bar, .due, .mark, .point, .box");
  const title = item?.querySelector("title");
  if (title) {
    item.setAttribute("aria-label", title.textContent);
    title.remove();
  }
  tip.hidden = !item;
  if (item) {
    tip.textContent = item.getAttribute("aria-label");
    tip.style.left = Math.max(0, Math.min(event.clientX + 14, innerWidth - 280)) + "px";
    tip.style.top = Math.min(event.clientY + 16, innerHeight - tip.offsetHeight - 4) + "px";
  }
  if (pointedJob !== item?.dataset.job) {
    pointedJob = item?.dataset.job;
    for (const each of all(".pointed")) each.classList.remove("pointed");
    for (const each of all(`[data-job="${pointedJob}"]`)) each.classList.add("pointed");
    document.body.classList.toggle("pointing", pointedJob !== undefined);
  }
});

// Fronts

function choose(number) {
  document.getElementById("chosen").replaceChildren(document.getElementById("point-" + number).content.cloneNode(true));
  for (const button of all("button[data-point]")) button.setAttribute("aria-pressed", button.dataset.point === number);
  for (const point of all(".point")) {
    if (point.classList.toggle("chosen", point.dataset.point === number)) point.parentNode.append(point);
  }
  fitAll();
}

on("click", "[data-point]", point => choose(point.dataset.point));

// Tables

on("click", "th", heading => {
  const table = heading.closest("table");
  const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  const text = row => row.cells[heading.cellIndex].textContent;
  const compare = heading.classList.contains("number") ? (a, b) => a - b || 0 : new Intl.Collator("en", { numeric: true }).compare;
  const rows = [...table.tBodies[0].rows].sort((a, b) => !text(a) - !text(b) || sign * compare(text(a), text(b)));
  for (const other of all("th", table)) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  for (const row of rows) table.tBodies[0].append(row);
});
on("input", "[data-filter]", box => {
  const wanted = box.value.toLowerCase();
  for (const row of document.getElementById(box.dataset.filter).tBodies[0].rows) {
    row.hidden = !all("td:not(.number)", row).some(cell => cell.textContent.toLowerCase().includes(wanted));
  }
});

if (document.getElementById("point-0")) choose("0");
fitAll();
