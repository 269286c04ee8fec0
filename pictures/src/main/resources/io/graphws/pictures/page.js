
"use strict";
// The graph is read from the SVG's own elements, and its text is only ever set as text.
const main = document.querySelector("main");
const svg = main.querySelector("svg");
const graph = document.getElementById("graph");
const search = document.getElementById("search");
const neighbours = document.getElementById("neighbours");
const directed = svg.classList.contains("directed");

const vertices = [...graph.querySelectorAll(".vertex")].map((element) => ({
  element,
  id: element.dataset.id,
  label: element.dataset.label,
  caption: element.querySelector("text").textContent,
  members: [],
  out: [],
  in: [],
}));
for (const list of document.getElementById("members").children) {
  vertices[list.dataset.vertex].members = list.textContent.split("\n").map((line) => {
    const [id, label = id] = line.split("\t");
    return { id, label };
  });
}
const edges = [...graph.querySelectorAll(".edge")];
for (const element of edges) {
  const source = vertices[element.dataset.source];
  const target = vertices[element.dataset.target];
  source.out.push({ element, end: target });
  target[directed ? "in" : "out"].push({ element, end: source });
}

// Panning and zooming

const size = { width: Number(svg.getAttribute("width")), height: Number(svg.getAttribute("height")) };
const view = { x: 0, y: 0, scale: 1, fitted: true };
const MAX_SCALE = 6;
const ZOOM_STEP = 1.4;
const MARGIN = 10;

function pan(right, down) {
  view.x += right;
  view.y += down;
  view.fitted = false;
  graph.setAttribute("transform", `translate(${view.x} ${view.y}) scale(${view.scale})`);
}

function fittingScale() {
  return Math.min(1.5, main.clientWidth / size.width, main.clientHeight / size.height) || 1;
}

/** Keeps the point (x, y) of the window where it is. */
function zoom(factor, x = main.clientWidth / 2, y = main.clientHeight / 2) {
  const scale = Math.max(fittingScale() / 2, Math.min(MAX_SCALE, view.scale * factor));
  const growth = scale / view.scale - 1;
  view.scale = scale;
  pan((view.x - x) * growth, (view.y - y) * growth);
}

/** Puts the point (x, y) of the picture in the middle of the window. */
function centre(x, y, scale) {
  Object.assign(view, { x: -x * scale, y: -y * scale, scale });
  pan(main.clientWidth / 2, main.clientHeight / 2);
}

function fit() {
  centre(size.width / 2, size.height / 2, fittingScale());
  view.fitted = true;
}

function reveal(vertex) {
  const box = vertex.element.getBBox();
  const filling = (main.clientWidth - 2 * MARGIN) / box.width;
  centre(box.x + box.width / 2, box.y + box.height / 2, Math.min(filling, Math.max(1, view.scale)));
}

/** Pans just so far that the vertex is in the window. */
function keepInSight(vertex) {
  const box = vertex.element.getBoundingClientRect();
  const room = main.getBoundingClientRect();
  pan(Math.max(room.left - box.left, Math.min(0, room.right - MARGIN - box.right)),
    Math.max(room.top - box.top, Math.min(0, room.bottom - MARGIN - box.bottom)));
}

// The list of neighbours takes its room from the picture.
new ResizeObserver(() => (view.fitted ? fit() : picked && keepInSight(picked))).observe(main);

// Picking and finding

const MEMBERS_LISTED = 100;
let picked = null;
let wanted = "";
let found = [];

function count(number, one, many) {
  return `${number.toLocaleString("en")} ${number === 1 ? one : many}`;
}

/** Makes an element. Strings among its children become text. */
function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

function span(text, className = "") {
  return make("span", { className }, text);
}

function fullName({ id, label }) {
  return label === id ? id : `${label} (${id})`;
}

/** Gives a class to all that a search from the vertex meets, and counts the other vertices. */
function light(start, way, className) {
  const seen = new Set([start]);
  for (const vertex of seen) {
    for (const { element, end } of vertex[way]) {
      element.classList.add(className);
      end.element.classList.add(className);
      seen.add(end);
    }
  }
  return count(seen.size - 1, "other", "others");
}

function lightPicked() {
  picked.element.classList.add("picked");
  const others = picked.members.length - 1;
  const name = make("span", { className: "name" },
    span(picked.label),
    picked.label === picked.id ? "" : ` (${picked.id})`,
    others > 0 ? `, merged with ${count(others, "other", "others")},` : "");
  const reached = light(picked, "out", "reached");
  if (!directed) {
    return [name, " ", span(`is connected to ${reached}`, "reached")];
  }
  const reaching = light(picked, "in", "reaching");
  return [name, " ", span(`reaches ${reached}`, "reached"), " and ", span(`is reached by ${reaching}`, "reaching")];
}

function link(vertex) {
  const element = make("a", { href: "#", title: fullName(vertex) }, vertex.caption);
  element.addEventListener("click", (event) => {
    event.preventDefault();
    pick(vertex);
    reveal(vertex);
    neighbours.focus(); // this link has gone, and Tab should go on to the new ones
  });
  return element;
}

function section(heading, className, items, total = items.length) {
  return make("section", {},
    make("h2", { className }, `${heading} (${total.toLocaleString("en")})`),
    make("ul", {}, ...items.map((item) => make("li", {}, item))),
    total > items.length ? "…" : "");
}

/** Lists the picked vertex's members, with matches first, and its neighbours. */
function sections() {
  const links = (way) => [...new Set(picked[way].map(({ end }) => end))]
    .filter((end) => end !== picked)
    .sort((a, b) => a.caption.localeCompare(b.caption, "en", { numeric: true }))
    .map(link);
  const lists = directed
    ? [section("Edges to", "reached", links("out")), section("Edges from", "reaching", links("in"))]
    : [section("Neighbours", "reached", links("out"))];
  if (picked.members.length) {
    const members = [...new Set([...matches(picked.members, closeness), ...picked.members])];
    lists.push(section("Members", "", members.slice(0, MEMBERS_LISTED).map(fullName), members.length));
  }
  return lists;
}

function pick(vertex) {
  picked = vertex;
  for (const element of graph.children) {
    element.classList.remove("picked", "reached", "reaching", "found");
  }
  found.forEach(({ element }) => element.classList.add("found"));
  graph.classList.toggle("picking", picked !== null);
  graph.classList.toggle("finding", wanted !== "");
  let words;
  if (picked) {
    words = lightPicked();
    if (found.length > 1 && found.includes(picked)) {
      words.push(`; match ${found.indexOf(picked) + 1} of ${found.length}`);
    }
  } else if (wanted) {
    words = [count(found.length, "match", "matches"), found.length ? "; Enter goes to the next" : ""];
  } else {
    words = [`${count(vertices.length, "vertex", "vertices")} and ${count(edges.length, "edge", "edges")}. `,
      "Pick a vertex to see what it reaches and what reaches it."];
  }
  document.getElementById("status").replaceChildren(...words);
  neighbours.replaceChildren(...(picked ? sections() : []));
  neighbours.scrollTop = 0;
}

/** Letters that Unicode doesn't split into a plain letter and a mark, or that vary by place. */
const PLAIN = { "ø": "o", "ł": "l", "đ": "d", "ħ": "h", "ς": "σ" };

/** Leaves out case, accents, and spaces at the ends. */
function fold(text) {
  return text.normalize("NFKD").toUpperCase().toLowerCase()
    .replace(/(?=\p{M})\p{Diacritic}/gu, "")
    .replace(/[øłđħς]/g, (letter) => PLAIN[letter])
    .normalize("NFC").trim();
}

/** Returns 3 if the id or name is just as typed, 2 if it is once folded, 1 if it has that, or 0. */
function closeness(named) {
  named.folded ??= [...new Set([named.id, named.label])].map(fold);
  if (!named.folded.includes(wanted)) {
    return Number(named.folded.some((text) => text.includes(wanted)));
  }
  return [named.id, named.label].includes(search.value.trim()) ? 3 : 2;
}

/** Returns the candidates that match, the closest first. */
function matches(candidates, closenessOf) {
  return (wanted ? candidates : [])
    .map((candidate) => ({ candidate, rank: closenessOf(candidate) }))
    .filter(({ rank }) => rank > 0)
    .sort((a, b) => b.rank - a.rank)
    .map(({ candidate }) => candidate);
}

function find() {
  wanted = fold(search.value);
  found = matches(vertices, (vertex) => (
    vertex.members.reduce((best, member) => Math.max(best, closeness(member)), closeness(vertex))));
  pick(null);
}

function pickNextFound(step) {
  if (found.length) {
    const place = found.includes(picked) ? found.indexOf(picked) + step : Math.min(0, step);
    pick(found.at(place % found.length));
    reveal(picked);
  }
}

function vertexAt(target) {
  return vertices.find(({ element }) => element.contains(target)) ?? null;
}

// The pointer

const CLICK_SLACK = 4;
/** Where the mouse, or each finger, was last seen while it is down. */
const pointers = new Map();
let dragged = false;

/** Returns the middle of the pointers, in the window, and how far they are spread about it. */
function grip() {
  const points = [...pointers.values()];
  const mean = (of) => points.reduce((sum, point) => sum + of(point), 0) / points.length;
  const x = mean((point) => point.x);
  const y = mean((point) => point.y);
  const { left, top } = main.getBoundingClientRect();
  return { x: x - left, y: y - top, spread: mean((point) => Math.hypot(point.x - x, point.y - y)) };
}

main.addEventListener("pointerdown", (event) => {
  if (event.isPrimary) {
    pointers.clear();
  }
  if (event.button === 0) {
    pointers.set(event.pointerId, { x: event.clientX, y: event.clientY });
    dragged = pointers.size > 1;
  }
});
addEventListener("pointermove", (event) => {
  const last = pointers.get(event.pointerId);
  if (last && (dragged || Math.hypot(event.clientX - last.x, event.clientY - last.y) > CLICK_SLACK)) {
    dragged = true;
    const before = grip();
    Object.assign(last, { x: event.clientX, y: event.clientY });
    const after = grip();
    pan(after.x - before.x, after.y - before.y);
    if (before.spread && after.spread) {
      zoom(after.spread / before.spread, after.x, after.y);
    }
  }
});
for (const type of ["pointerup", "pointercancel"]) {
  addEventListener(type, (event) => pointers.delete(event.pointerId));
}
main.addEventListener("click", (event) => {
  if (!dragged) {
    const vertex = vertexAt(event.target);
    pick(vertex === picked ? null : vertex);
  }
  dragged = false;
});
main.addEventListener("wheel", (event) => {
  event.preventDefault();
  const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
  const { left, top } = main.getBoundingClientRect();
  zoom(Math.exp(-pixels / 400), event.clientX - left, event.clientY - top);
}, { passive: false });

document.getElementById("zoom-in").addEventListener("click", () => zoom(ZOOM_STEP));
document.getElementById("zoom-out").addEventListener("click", () => zoom(1 / ZOOM_STEP));
document.getElementById("fit").addEventListener("click", fit);

// The keyboard

const PAN_STEP = 60;
const focusNeighbours = () => neighbours.querySelector("a")?.focus();
const keys = new Map([
  ["ArrowLeft", () => pan(PAN_STEP, 0)],
  ["ArrowRight", () => pan(-PAN_STEP, 0)],
  ["ArrowUp", () => pan(0, PAN_STEP)],
  ["ArrowDown", () => pan(0, -PAN_STEP)],
  ["+", () => zoom(ZOOM_STEP)],
  ["=", () => zoom(ZOOM_STEP)],
  ["-", () => zoom(1 / ZOOM_STEP)],
  ["0", fit],
  ["/", () => {
    search.focus();
    search.select();
  }],
  ["n", focusNeighbours],
  ["N", focusNeighbours],
]);

search.addEventListener("input", find);
addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) {
    return;
  }
  const vertex = vertexAt(event.target);
  if (event.key === "Escape") {
    search.value = "";
    find();
  } else if (vertex && (event.key === "Enter" || event.key === " ")) {
    pick(vertex);
  } else if (event.key === "Enter" && !event.target.closest("a, button")) {
    search.blur();
    pickNextFound(event.shiftKey ? -1 : 1);
  } else if (event.target !== search && keys.has(event.key)) {
    event.preventDefault();
    keys.get(event.key)();
  }
});
for (const { element } of vertices) {
  element.setAttribute("tabindex", "0");
  element.setAttribute("role", "button");
}
main.addEventListener("keyup", (event) => {
  const vertex = vertexAt(event.target);
  if (vertex && event.key === "Tab") {
    reveal(vertex);
  }
});

// What the page adds to the picture

for (const box of graph.querySelectorAll(".box")) {
  const halo = box.cloneNode();
  halo.setAttribute("class", "halo");
  box.before(halo);
}

// The legend stays in sight below the picture, as text that wraps at the window's width.
const legend = document.getElementById("legend");
size.height = legend.transform.baseVal.getItem(0).matrix.f;
for (const key of [...legend.children]) {
  const caption = key.querySelector("text");
  caption.remove();
  const item = make("li", {}, caption.textContent);
  if (key.children.length) {
    const { x, y, width, height } = key.getBBox();
    const swatch = document.createElementNS(svg.namespaceURI, "svg");
    swatch.setAttribute("viewBox", `${x} ${y} ${width} ${height}`);
    swatch.append(key);
    item.prepend(swatch);
  }
  document.getElementById("keys").append(item);
}
legend.remove();

svg.removeAttribute("viewBox");
find();
fit();
