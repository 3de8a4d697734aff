// Finds jobs by name, requirement or any other column, and machines and tools by name.

const searchable = (text) => text.normalize("NFKC").toLowerCase();

/** Everything that can be found: the item to select, and the text to match. */
function searchIndex(report, gantt) {
  const entry = (item, name, others = []) => ({
    item,
    name: searchable(name),
    text: searchable([name, ...others].join("\n")),
  });
  const ofJob = (item) => {
    const { name, first, last, kind, colour, cells = [] } = item.bar;
    if (report.grouped) return entry(item, first ?? name, [last]);
    return entry(item, name, [report.kinds[kind].needs, report.colours[colour], ...cells]);
  };
  const ofLane = (lane) => entry(lane.nameItem, lane.tool?.name ?? lane.title);
  return gantt.items.concat(gantt.leftOut).map(ofJob).concat(gantt.allLanes.map(ofLane));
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
    matches = query ? index.filter(({ text }) => text.includes(query)) : [];
    matches.sort((a, b) => (b.name === query) - (a.name === query));
    gantt.mark("match", matches.map(({ item }) => item));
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
