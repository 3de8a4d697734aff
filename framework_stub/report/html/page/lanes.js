// The lanes of the Gantt chart, and what is drawn in them.
//
// An item is a job, a group of jobs, or the name of a lane: {bar, lane, position, marks, nodes}.
// Its nodes come and go as the reader scrolls; its marks are classes that they all get.

const LEAST_PIXELS_FOR_DETAIL = 6;

const spanOfBar = (bar) => [bar.setupStart ?? bar.start, bar.end];
const spanOfItem = (item) => spanOfBar(item.bar);
const newItem = (fields) => ({ marks: new Set(), nodes: [], ...fields });

function newLane(title, classes, fields) {
  const name = element("div", "name", title);
  const track = element("div", "track");
  const node = element("div", { lane: true, ...classes }, [name, track]);
  const lane = { title, node, track, items: [], drawn: [], ...fields };
  lane.nameItem = newItem({ lane, nodes: [name] });
  return lane;
}

function machineLane(report, row, index) {
  const lane = newLane(row.name, { bottleneck: row.bottleneck, down: row.down }, { row, index });
  lane.items = row.bars.map((bar, position) => newItem({ bar, lane, position }));
  lane.closed = report.closed[row.calendar] ?? [];
  lane.downtime = union([...report.downtime, ...row.downtime]);
  return lane;
}

function toolLane(tool, itemOfJob) {
  const title = tool.count > 1 ? `${tool.name} ×${tool.count}` : tool.name;
  const copies = tool.copies.map((jobs) => jobs.map((job) => itemOfJob.get(job)));
  const lane = newLane(title, { tool: true }, { tool, copies });
  lane.node.style.setProperty("--copies", Math.min(copies.length, 4));
  return lane;
}

/** The spans in which a job is set up and in which it runs. Between them it pauses. */
function piecesOf(bar, lane) {
  const working = (span) =>
    !lane.row.pauses || bar.kind === undefined
      ? without(span, [])
      : without(span, lane.closed).flatMap((open) => without(open, lane.downtime));
  return { setup: working([spanOfBar(bar)[0], bar.start]), run: working([bar.start, bar.end]) };
}

/** Draws lanes for the times in `span`. A track shows the shares `view` of the axis, in `width`. */
class Painter {
  constructor(gantt, { view, width, span }) {
    Object.assign(this, { gantt, view, width, span });
  }

  /** In pixels from the start of a track. */
  x(time) {
    const [from, to] = this.view;
    return ((this.gantt.axis.share(time) - from) / (to - from)) * this.width;
  }

  pixels([from, to]) {
    return this.x(to) - this.x(from);
  }

  lay(node, [from, to]) {
    return place(node, this.x(from), this.x(to), this.width);
  }

  contentsOf(lane) {
    if (lane.tool) return lane.copies.flatMap((items, copy) => this.holds(lane, items, copy));
    const bars = this.inSpan(lane.items).map((item) => this.bar(item));
    return this.backdrop(lane).concat(bars);
  }

  /** With those of no length at either end. */
  inSpan(items) {
    return reaching(items, [this.span[0] - 1, this.span[1] + 1], spanOfItem);
  }

  shades(classes, spans, word = "") {
    return reaching(spans, this.span).flatMap((span) => {
      const width = this.pixels(span);
      if (width < 1) return [];
      const label = word && width > textWidth(word) + 6 ? element("span", "", word) : [];
      return this.lay(element("div", `shade ${classes}`, label), span);
    });
  }

  backdrop({ row, closed, downtime }) {
    const { horizon } = this.gantt.scale;
    if (row.down) return this.shades("out", [[row.end, horizon]], "down");
    return [
      ...this.shades("closed", closed),
      ...this.shades("away", [[0, row.free], [row.until ?? horizon, horizon]]),
      ...this.shades("downtime", downtime, "down"),
    ];
  }

  node(item, classes, lane) {
    const { colours } = this.gantt.report;
    const node = this.lay(element("div", [classes, ...item.marks].join(" ")), spanOfItem(item));
    if (colours.length > 0) node.style.setProperty("--colour", colourAt(item.bar.colour));
    this.gantt.adopt(node, item, lane);
    return node;
  }

  bar(item) {
    const { bar, lane } = item;
    const width = this.pixels(spanOfBar(bar));
    const wide = width >= LEAST_PIXELS_FOR_DETAIL;
    const { confined, partial, late, movedFrom: moved } = bar;
    const odd = item.position % 2;
    const classes = classesOf({ bar: true, wide, odd, confined, partial, late, moved });
    const node = this.node(item, classes, lane);
    if (!wide) return node;

    const { setup, run } = piecesOf(bar, lane);
    const left = this.x(spanOfBar(bar)[0]);
    const piece = (kind) => ([from, to]) =>
      node.appendChild(place(element("div", kind), this.x(from) - left, this.x(to) - left, width));
    if (lane.row.pauses) without(spanOfBar(bar), union([...setup, ...run])).forEach(piece("pause"));
    setup.forEach(piece("setup"));
    const room = run.map((span) => this.pixels(span));
    const widest = room.reduce((most, pixels) => Math.max(most, pixels), 0);
    run.map(piece("work"))[room.indexOf(widest)]?.append(...this.label(bar, widest));
    return node;
  }

  /** The name, with the family below it or else turned upright, as far as there is room. */
  label(bar, width) {
    const { report, roomy } = this.gantt;
    const fits = (text) => width > textWidth(text) + 2;
    if (!fits(bar.name)) {
      const stands = roomy && width >= 10 && textWidth(bar.name) < 55;
      return stands ? [element("span", "upright", bar.name)] : [];
    }
    const group = report.colours[bar.colour];
    return roomy && group && fits(group) ? [bar.name, element("small", "", group)] : [bar.name];
  }

  /** Where one copy of a tool is. */
  holds(lane, items, copy) {
    const { length } = lane.copies;
    return this.inSpan(items).map((item) => {
      const node = this.node(item, "hold", lane);
      node.style.top = percentOf(copy, length);
      node.style.height = percentOf(1, length);
      const [width, machine] = [this.pixels(spanOfItem(item)), item.lane.title];
      node.classList.toggle("wide", width >= LEAST_PIXELS_FOR_DETAIL);
      if (length <= 4 && width > 12 && width > textWidth(machine)) node.append(machine);
      return node;
    });
  }

  /** The names of days and times, and the lines under them. */
  axis() {
    const { days, times } = this.gantt.axis.marks(this.span, this.width / (this.view[1] - this.view[0]));
    const cell = (classes) => ({ from, to, label }) => {
      const room = Math.min(this.x(to), this.width) - Math.max(this.x(from), 0);
      const text = room > textWidth(label) * 1.1 + 4 ? element("span", "", label) : [];
      return place(element("div", classes, text), Math.max(this.x(from), 0), this.x(to), this.width);
    };
    const line = (classes) => ({ from }) => this.lay(element("i", classes), [from, from]);
    return {
      labels: [...days.map(cell("day")), ...times.map(cell("tick"))],
      grid: [...times.map(line("")), ...days.map(line("midnight"))],
    };
  }

  /** A line across the chart at `time`, and its label for the axis. */
  line(classes, time, text) {
    const early = this.x(time) < this.width / 2;
    const label = element("div", { flag: true, [classes]: true, early }, element("span", "", text));
    return [this.lay(element("i", classes), [time, time]), this.lay(label, [time, time])];
  }
}
