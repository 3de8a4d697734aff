// The Gantt chart: a lane for each machine and contested tool, and a bar for each job or group.
// Only what is in view, or a screen away from it, is in the document.

const MAX_ZOOM = 1024;

class Gantt {
  constructor(report, scale) {
    Object.assign(this, { report, scale, chart: byId("gantt"), zoom: 1 });
    this.itemOf = new WeakMap();
    this.marked = {};
    this.lanes = report.rows.map((row, index) => machineLane(report, row, index));
    this.items = this.lanes.flatMap((lane) => lane.items);
    this.leftOut = report.leftOut.map((leftOut) =>
      newItem({ bar: leftOut.bar, lane: this.lanes[leftOut.row], leftOut }),
    );
    this.itemOfJob = new Map(this.items.map((item) => [item.bar.job, item]));
    this.tools = report.tools.map((tool) => toolLane(tool, this.itemOfJob));
    this.allLanes = this.lanes.concat(this.tools);
    for (const { nameItem } of this.allLanes) this.itemOf.set(nameItem.nodes[0], nameItem);
    this.folds = quietSpans(report, scale);
    this.axis = new Axis(scale, this.folds);
    this.roomy = report.bound === undefined && this.lanes.length <= 10;
    this.build();
  }

  build() {
    const { chart, report, scale } = this;
    this.ruler = element("div", "track");
    this.grid = element("div", "grid");
    this.overlay = element("div", "grid overlay");
    const unit = scale.hasClock ? "" : scale.unit;
    const axis = element("div", "lane axis", [element("div", "name", unit), this.ruler]);
    const divider = element("div", "lane divider", element("div", "name", "Tools"));
    const lanes = this.allLanes.map((lane) => lane.node);
    if (this.tools.length > 0) lanes.splice(this.lanes.length, 0, divider);
    chart.append(element("div", "plot", [this.grid, element("div", "head", axis), ...lanes, this.overlay]));
    chart.className = classesOf({
      chart: true,
      clocked: scale.hasClock,
      flagged: (report.bound ?? report.now) !== undefined,
      coloured: report.colours.length > 0,
      roomy: this.roomy,
      dense: this.lanes.length > 24,
    });
    fitNames(chart, [unit, ...this.allLanes.map((lane) => lane.title)], 240);
  }

  /** The shares of the axis that are in view. */
  view() {
    const from = this.chart.scrollLeft / (this.ruler.offsetWidth || 1);
    return [from, Math.min(1, from + 1 / this.zoom)];
  }

  /** Keeps the time in the middle of the view where it is. */
  setZoom(zoom) {
    const [from, to] = this.view();
    this.zoom = Math.min(Math.max(zoom, 1), MAX_ZOOM);
    for (const lane of this.allLanes) this.clear(lane);
    this.chart.style.setProperty("--zoom", this.zoom);
    this.chart.scrollLeft = ((from + to) / 2 - 0.5 / this.zoom) * this.ruler.offsetWidth;
    byId("zoom-out").disabled = byId("zoom-fit").disabled = this.zoom === 1;
    byId("zoom-in").disabled = this.zoom === MAX_ZOOM;
    this.painter = undefined;
    this.follow();
  }

  setFolded(folded) {
    this.axis = new Axis(this.scale, folded ? this.folds : []);
    this.setZoom(this.zoom);
  }

  /** Draws what scrolling has brought near, and drops what it has left behind. */
  follow() {
    if (this.onPaper) return;
    const { axis, chart } = this;
    const [from, to] = this.view();
    const [top, height] = [chart.scrollTop, chart.clientHeight];
    const isNear = ({ node }) => Math.abs(node.offsetTop - top - height / 2) < height + 100;
    const near = new Set(this.allLanes.filter(isNear));
    const drawn = this.painter?.span;
    if (!drawn || axis.time(from) < drawn[0] || axis.time(to) > drawn[1]) {
      const span = [axis.time(2 * from - to), axis.time(2 * to - from)];
      this.drawFrame({ view: [0, 1], width: this.ruler.offsetWidth || 1, span });
    }
    for (const lane of this.allLanes) near.has(lane) ? this.fill(lane) : this.clear(lane);
  }

  /** Every lane, for the stretch of time that is in view. `setZoom` goes back to the screen. */
  drawForPaper(width) {
    const view = this.view();
    this.drawFrame({ view, width, span: view.map((share) => this.axis.time(share)) });
    for (const lane of this.allLanes) this.fill(lane);
  }

  drawFrame(frame) {
    const { bound, now, freeze } = this.report;
    const { scale } = this;
    const painter = (this.painter = new Painter(this, frame));
    const { labels, grid } = painter.axis();
    const lines = [];
    if (bound !== undefined) lines.push(painter.line("bound", bound, `bound ${scale.duration(bound)}`));
    if (now !== undefined) lines.push(painter.line("now", now, `now, ${scale.moment(now)}`));
    const frozen = freeze > 0 ? painter.shades("frozen", [[now, now + freeze]]) : [];
    this.grid.replaceChildren(...frozen, ...grid);
    this.ruler.replaceChildren(...labels, ...lines.map(([, label]) => label));
    this.lines = lines.map(([line]) => line);
    this.drawOverlay();
  }

  /** The lines, and the current job's wait and due date. */
  drawOverlay() {
    const { painter, current } = this;
    const marks = [];
    const mark = (classes, span, text) => {
      const node = painter.lay(element("div", classes, element("span", "", text)), span);
      node.style.top = `${current.lane.node.offsetTop}px`;
      marks.push(node);
    };
    if (current?.bar?.parts && current.lane) {
      const { ready = 0, due } = current.bar;
      const [begins] = spanOfItem(current);
      if (ready < begins) mark("wait", [ready, begins], "");
      if (due >= 0 && due < this.scale.horizon) mark("due", [due, due], "due");
    }
    this.overlay.replaceChildren(...this.lines, ...marks);
  }

  fill(lane) {
    if (lane.painter === this.painter) return;
    this.clear(lane);
    lane.painter = this.painter;
    const contents = document.createDocumentFragment();
    for (const node of this.painter.contentsOf(lane)) contents.append(node);
    lane.track.append(contents);
  }

  clear(lane) {
    if (!lane.painter) return;
    lane.painter = undefined;
    for (const item of lane.drawn.splice(0)) {
      item.nodes = item.nodes.filter((node) => node.parentNode !== lane.track);
    }
    lane.track.replaceChildren();
  }

  /** A job's bar comes first among its nodes. */
  adopt(node, item, lane) {
    this.itemOf.set(node, item);
    lane.drawn.push(item);
    if (lane.tool) item.nodes.push(node);
    else item.nodes.unshift(node);
  }

  /** Gives a class to these items, and takes it from all others. */
  mark(name, items) {
    for (const item of this.marked[name] ?? []) {
      item.marks.delete(name);
      for (const node of item.nodes) node.classList.remove(name);
    }
    for (const item of (this.marked[name] = items)) {
      item.marks.add(name);
      for (const node of item.nodes) node.classList.add(name);
    }
    const standsOut = ({ bar, lane }) => bar && lane;
    const { match = [], current = [] } = this.marked;
    const veiled = match.some(standsOut) || current.some((item) => standsOut(item) && item.bar.parts);
    this.chart.classList.toggle("veiled", veiled);
  }

  /** Shows an item's details beside a node of it; with no item, hides them. */
  describe(item, node = item?.nodes[0]) {
    const { report, scale } = this;
    const rows = eligibleRows(report.kinds[(item ?? this.current)?.bar?.kind]);
    this.mark("eligible", rows.map((row) => this.lanes[row].nameItem));
    if (!node) hideTooltip();
    else if (item.bar) showTooltip(node, item.bar.name, jobFacts(report, scale, item));
    else showTooltip(node, item.lane.title, laneFacts(scale, item.lane));
  }

  /** Moves the cursor that the mouse, the keyboard, the search and the lists share. */
  select(item) {
    this.current = item;
    const hasAccount = item?.bar?.job !== undefined;
    this.mark("current", item ? [item] : []);
    this.mark("awaited", hasAccount ? awaitedItems(this, item) : []);
    showAccount(this, hasAccount ? item : undefined);
    if (item?.lane) this.reveal(item);
    this.drawOverlay();
    this.describe(hasAccount ? undefined : item);
  }

  reveal({ bar, lane }) {
    const [from, to] = this.view();
    const [begins, ends] = bar ? spanOfBar(bar).map((time) => this.axis.share(time)) : [from, to];
    if (ends < from || begins > to) {
      this.chart.scrollLeft = ((begins + ends) / 2 - 0.5 / this.zoom) * this.ruler.offsetWidth;
    }
    lane.nameItem.nodes[0].scrollIntoView({ block: "nearest", inline: "nearest" });
    this.follow();
  }
}
