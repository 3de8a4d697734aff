// The Gantt chart: a lane for each row of the data and a bar for each job, or group of jobs.

const MAX_ZOOM = 512;

class Gantt {
  constructor(report, scale) {
    this.report = report;
    this.scale = scale;
    this.chart = byId("gantt");
    this.zoom = 1;
    this.itemOf = new Map();
    this.lanes = report.rows.map((row, index) => this.drawLane(row, index));
    this.items = this.lanes.flatMap((lane) => lane.items);
    this.ruler = element("div", "track");
    this.grid = element("div", "grid");

    const axis = element("div", "lane axis", [
      element("div", "name", scale.hasClock ? "" : scale.unit),
      this.ruler,
    ]);
    const lanes = this.lanes.map((lane) => lane.node);
    this.chart.append(element("div", "plot", [this.grid, axis, ...lanes]));
    this.chart.classList.toggle("clocked", scale.hasClock);
    this.chart.classList.toggle("dense", lanes.length > 24);
    this.chart.style.setProperty("--bound", percentOf(report.bound, scale.horizon));
    fitNames(this.chart, [scale.hasClock ? "" : scale.unit, ...report.rows.map((r) => r.name)], 240);
    this.drawLegend();
    this.setZoom(1);
  }

  drawLane(row, index) {
    const { horizon } = this.scale;
    const items = row.bars.map((bar, position) => {
      const node = element("div", { bar: true, confined: bar.confined, partial: bar.partial });
      const item = { node: place(node, bar.start, bar.end, horizon), bar, lane: index, position };
      this.itemOf.set(node, item);
      return item;
    });
    const track = element("div", "track", items.map((item) => item.node));
    if (row.down) {
      track.append(element("div", "away", "down"));
    } else if (row.free > 0) {
      track.append(place(element("div", "away"), 0, Math.min(row.free, horizon), horizon));
    }
    const name = element("div", "name", row.name);
    const classes = { lane: true, bottleneck: row.bottleneck, down: row.down };
    this.itemOf.set(name, { node: name, lane: index });
    return { node: element("div", classes, [name, track]), name, row, items };
  }

  drawLegend() {
    const { rows } = this.report;
    const anyBar = (test) => this.items.some((item) => test(item.bar));
    const confined = anyBar((bar) => bar.confined);
    const jobs = this.report.grouped ? "Mostly jobs" : "Jobs";
    drawLegend(byId("gantt-legend"), [
      [rows.some((row) => row.bottleneck), "diamond", "Bottleneck machine"],
      [confined, "confined", `${jobs} that ${this.report.confinedMeans}`],
      [anyBar((bar) => !bar.confined), "", confined ? "Other jobs" : "Jobs"],
      [anyBar((bar) => bar.partial), "partial", "Some of the machines are done"],
      [rows.some((row) => !row.down && row.free > 0), "late", "Not yet free"],
      [true, "line", "Lower bound"],
    ]);
  }

  /** Keeps the time in the middle of the view where it is. */
  setZoom(zoom, trackWidth = undefined) {
    const { chart, ruler } = this;
    const half = ruler.offsetWidth / this.zoom / 2;
    const middle = (chart.scrollLeft + half) / this.zoom;
    this.zoom = Math.min(Math.max(zoom, 1), MAX_ZOOM);
    chart.style.setProperty("--zoom", this.zoom);
    chart.scrollLeft = middle * this.zoom - half;
    byId("zoom-out").disabled = byId("zoom-fit").disabled = this.zoom === 1;
    byId("zoom-in").disabled = this.zoom === MAX_ZOOM;
    const width = trackWidth ?? ruler.offsetWidth;
    this.drawAxis(width);
    this.labelBars(width / this.scale.horizon);
  }

  drawAxis(width) {
    const { scale } = this;
    const { bound } = this.report;
    const ticks = scale.ticks(Math.max(2, width / 90));
    const at = (node, time) => {
      node.style.left = percentOf(time, scale.horizon);
      return node;
    };
    const fits = ({ time, label }) =>
      (1 - time / scale.horizon) * width > textWidth(label.split("\n")[0]) + 12;
    const classes = { "bound-label": true, early: bound < scale.horizon / 4 };
    this.grid.replaceChildren(...ticks.map(({ time }) => at(element("i", ""), time)));
    this.ruler.replaceChildren(
      ...ticks.filter(fits).map(({ time, label }) => at(element("span", "tick", label), time)),
      element("span", classes, `bound ${this.report.boundText}`),
    );
  }

  labelBars(pixelsPerUnit) {
    for (const { node, bar } of this.items) {
      const width = (bar.end - bar.start) * pixelsPerUnit;
      const label = width > textWidth(bar.name) + 2 ? bar.name : "";
      if (node.textContent !== label) node.textContent = label;
      node.classList.toggle("wide", width >= 5);
    }
  }

  /** Shows the details of a bar or of a machine's name; with no item, hides them. */
  describe(item) {
    for (const lane of this.eligible ?? []) lane.node.classList.remove("eligible");
    this.eligible = eligibleRows(this.report.kinds[item?.bar?.kind]).map((row) => this.lanes[row]);
    for (const lane of this.eligible) lane.node.classList.add("eligible");
    if (!item) return hideTooltip();
    const { row } = this.lanes[item.lane];
    if (!item.bar) return showTooltip(item.node, row.name, rowFacts(this.scale, row));
    showTooltip(item.node, item.bar.name, barFacts(this.report, this.scale, row, item.bar));
  }

  /** Moves the cursor that the keyboard and the search share. */
  select(item) {
    this.current?.node.classList.remove("current");
    this.current = item;
    item?.node.classList.add("current");
    item?.node.scrollIntoView({ block: "nearest", inline: item.bar ? "center" : "nearest" });
    this.describe(item);
  }
}
