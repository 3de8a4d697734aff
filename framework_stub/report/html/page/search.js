// Finds jobs by name, requirement or any other column, and machines by name.

const searchable = (text) => text.normalize("NFKC").toLowerCase();

/** Everything that can be found: the item to select, the node to mark, and the text to match. */
function searchIndex(report, gantt) {
  const entry = (item, marked, name, others) => ({
    item,
    marked,
    name: searchable(name),
    text: searchable([name, ...others].join("\n")),
  });
  const ofBar = (item) => {
    const { name, first, last, kind, cells = [] } = item.bar;
    if (report.grouped) return entry(item, item.node, first ?? name, [last]);
    return entry(item, item.node, name, [report.kinds[kind].needs, ...cells]);
  };
  const ofLane = (lane) => entry(gantt.itemOf.get(lane.name), lane.node, lane.row.name, []);
  return gantt.items.map(ofBar).concat(gantt.lanes.map(ofLane));
}

function addSearch(report, gantt) {
  const input = byId("search");
  let index;
  let matches = [];
  let position = 0;

  function show() {
    const none = report.grouped ? "Not among the names in this report" : "No match";
    const some = matches.length === 1 ? "1 match" : `${position + 1} of ${matches.length}`;
    byId("found").textContent = !input.value.trim() ? "" : matches.length > 0 ? some : none;
    gantt.select(matches[position]?.item);
  }

  input.addEventListener("input", () => {
    index ??= searchIndex(report, gantt);
    const query = searchable(input.value.trim());
    for (const { marked } of matches) marked.classList.remove("match");
    matches = query ? index.filter(({ text }) => text.includes(query)) : [];
    matches.sort((a, b) => (b.name === query) - (a.name === query));
    for (const { marked } of matches) marked.classList.add("match");
    gantt.chart.classList.toggle("searching", matches.some(({ item }) => item.bar));
    position = 0;
    show();
  });

  input.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing || matches.length === 0) return;
    position = (position + (event.shiftKey ? matches.length - 1 : 1)) % matches.length;
    show();
  });

  addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.target === input) return;
    event.preventDefault();
    input.focus();
  });
}
