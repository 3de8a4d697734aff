// Mouse and keyboard for the Gantt chart.

/** The bar nearest in time to `item` in the next lane, up or down, that has any. */
function barAcross(gantt, item, step) {
  const time = item.bar ? (item.bar.start + item.bar.end) / 2 : 0;
  for (let lane = item.lane + step; gantt.lanes[lane]; lane += step) {
    const { items } = gantt.lanes[lane];
    if (items.length > 0) return items.find(({ bar }) => bar.end >= time) ?? items.at(-1);
  }
  return item;
}

function onChartKey(gantt, event) {
  const from = gantt.current;
  const along = (position) => gantt.lanes[from.lane].items.at(position) ?? from;
  const move = (to) => () => gantt.select(from ? to() : gantt.items[0]);
  const action = {
    ArrowLeft: move(() => along(Math.max((from.position ?? 0) - 1, 0))),
    ArrowRight: move(() => along((from.position ?? -1) + 1)),
    ArrowUp: move(() => barAcross(gantt, from, -1)),
    ArrowDown: move(() => barAcross(gantt, from, 1)),
    Home: move(() => along(0)),
    End: move(() => along(-1)),
    Escape: () => gantt.select(undefined),
    "+": () => gantt.setZoom(gantt.zoom * 2),
    "-": () => gantt.setZoom(gantt.zoom / 2),
  }[event.key];
  if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  action();
}

function addControls(gantt) {
  const { chart } = gantt;
  chart.addEventListener("keydown", (event) => onChartKey(gantt, event));
  chart.addEventListener("mouseover", (event) => gantt.describe(gantt.itemOf.get(event.target)));
  chart.addEventListener("mouseleave", () => gantt.describe(undefined));
  chart.addEventListener("click", (event) => gantt.select(gantt.itemOf.get(event.target)));
  addEventListener("focusout", () => gantt.describe(undefined));
  addEventListener("wheel", () => gantt.describe(undefined), { passive: true });

  byId("zoom-in").addEventListener("click", () => gantt.setZoom(gantt.zoom * 2));
  byId("zoom-out").addEventListener("click", () => gantt.setZoom(gantt.zoom / 2));
  byId("zoom-fit").addEventListener("click", () => gantt.setZoom(1));
  addEventListener("resize", () => gantt.setZoom(gantt.zoom));
  // The paper's width is not known yet; this is about that of a landscape A4 or Letter.
  addEventListener("beforeprint", () => gantt.setZoom(1, 850));
  addEventListener("afterprint", () => gantt.setZoom(1));
}
