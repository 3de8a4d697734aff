// Building elements. Strings only ever become text nodes, so a name cannot turn into markup.

const byId = (id) => document.getElementById(id);

/** The names of the members that are true. */
const classesOf = (classes) => Object.keys(classes).filter((name) => classes[name]).join(" ");

/** `classes` is a string, or an object that tells for each class whether it applies. */
function element(tag, classes, children = []) {
  const node = document.createElement(tag);
  if (classes) node.className = typeof classes === "string" ? classes : classesOf(classes);
  for (const child of [children].flat()) node.append(child);
  return node;
}

const percentOf = (part, whole) => `${(100 * part) / whole}%`;

/** Lays `node` from `from` to `to` on a track of length `whole`. */
function place(node, from, to, whole) {
  node.style.left = percentOf(from, whole);
  node.style.width = percentOf(to - from, whole);
  return node;
}

/** `columns` are {title, numeric}; each row is a list of strings or nodes. */
function table(columns, rows) {
  const line = (tag, cells) =>
    element("tr", "", cells.map((cell, i) => element(tag, { number: columns[i].numeric }, cell)));
  const head = element("thead", "", line("th", columns.map((column) => column.title)));
  return element("table", "", [head, element("tbody", "", rows.map((row) => line("td", row)))]);
}

/** Each entry is [whether it applies, the class of its key, its text]. */
function drawLegend(list, entries) {
  for (const [applies, key, text] of entries) {
    if (applies) list.append(element("li", "", [element("span", `key ${key}`), text]));
  }
}

/** Makes the column of names in `chart` as wide as the longest needs, up to `most` pixels. */
function fitNames(chart, names, most) {
  const widest = names.reduce((width, name) => Math.max(width, textWidth(name)), 0);
  chart.style.setProperty("--names", `min(${Math.min(1.25 * widest + 32, most)}px, 24vw)`);
}

const gauge = document.createElement("canvas").getContext("2d");
gauge.font = `11px ${getComputedStyle(document.body).fontFamily}`;

/** In pixels, at the size of a bar's label. It costs no layout. */
const textWidth = (text) => gauge.measureText(text).width;
