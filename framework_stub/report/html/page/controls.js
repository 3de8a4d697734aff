// Mouse, keyboard and paper for the Gantt chart.

/** The paper's width is not known in time; this is about that of a landscape A4 or Letter. */
const PAPER_PIXELS = 880;
const LEAST_PIXELS_AT_FIRST = 900;

/** The bar nearest in time to `item` in the next lane, up or down, that has any. */
function barAcross(gantt, item, step) {
  const time = item.bar ? (item.bar.start + item.bar.end) / 2 : 0;
  for (let lane = item.lane.index + step; gantt.lanes[lane]; lane += step) {
    const { items } = gantt.lanes[lane];
    if (items.length > 0) return items.find(({ bar }) => bar.end >= time) ?? items.at(-1);
  }
  return item;
}

function onChartKey(gantt, event) {
  const from = gantt.current;
  const along = (position) => from.lane.items.at(position) ?? from;
  const move = (to) => () => gantt.select(from?.lane?.row ? to() : gantt.items[0]);
  const action = {
    ArrowLeft: move(() => along(Math.max((from.position ?? 0) - 1, 0))),
    ArrowRight: move(() => along((from.position ?? -1) + 1)),
    ArrowUp: move(() => barAcross(gantt, from, -1)),
    ArrowDown: move(() => barAcross(gantt, from, 1)),
    Home: move(() => along(0)),
    End: move(() => along(-1)),
    "+": () => gantt.setZoom(gantt.zoom * 2),
    "-": () => gantt.setZoom(gantt.zoom / 2),
  }[event.key];
  if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  action();
}

/** A phone would fit no label, so it starts with a stretch of the plan, from now on. */
function openChart(gantt) {
  const { chart, ruler, axis, report } = gantt;
  const width = ruler.offsetWidth;
  gantt.setZoom(width > 0 && width < 500 ? LEAST_PIXELS_AT_FIRST / width : 1);
  chart.scrollLeft = axis.share(report.now ?? 0) * ruler.offsetWidth - 40;
  gantt.follow();
}

function addControls(gantt) {
  const { chart } = gantt;
  const nodeAt = (event) => event.target.closest(".bar, .hold, .name");
  const on = (target, type, action) => target.addEventListener(type, action);
  on(chart, "keydown", (event) => onChartKey(gantt, event));
  // Unlike mouseover, this does not fire when the chart moves under a mouse that lies still.
  let pointedAt;
  on(chart, "mousemove", (event) => {
    if (pointedAt === event.target) return;
    pointedAt = event.target;
    const item = gantt.itemOf.get(nodeAt(event));
    gantt.describe(item, item && nodeAt(event));
  });
  on(chart, "mouseleave", () => gantt.describe((pointedAt = undefined)));
  on(chart, "click", (event) => gantt.select(gantt.itemOf.get(nodeAt(event))));
  on(chart, "scroll", () => gantt.follow());
  on(window, "keydown", (event) => event.key === "Escape" && gantt.select(undefined));
  on(window, "focusout", () => gantt.describe(undefined));
  addEventListener("wheel", () => gantt.describe(undefined), { passive: true });

  on(byId("close"), "click", () => gantt.select(undefined));
  on(byId("zoom-in"), "click", () => gantt.setZoom(gantt.zoom * 2));
  on(byId("zoom-out"), "click", () => gantt.setZoom(gantt.zoom / 2));
  on(byId("zoom-fit"), "click", () => gantt.setZoom(1));
  on(byId("fold"), "change", (event) => gantt.setFolded(event.target.checked));
  byId("fold").parentNode.hidden = gantt.folds.length === 0;

  openChart(gantt);
  new ResizeObserver(() => {
    if (!gantt.onPaper && gantt.ruler.offsetWidth !== gantt.painter.width) gantt.setZoom(gantt.zoom);
  }).observe(chart);

  let scrolled;
  on(window, "beforeprint", () => {
    scrolled = chart.scrollLeft;
    gantt.select(undefined);
    gantt.drawForPaper(PAPER_PIXELS);
    gantt.onPaper = true;
  });
  on(window, "afterprint", () => {
    gantt.onPaper = false;
    chart.scrollLeft = scrolled;
    gantt.setZoom(gantt.zoom);
  });
}
