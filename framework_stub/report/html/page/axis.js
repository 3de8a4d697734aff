// Where a time lies on the chart, and which times are named above it.

const CLOCK_STEPS = [1, 5, 15, 30]
  .concat([1, 2, 5, 10, 15, 30].map((minutes) => minutes * MINUTE))
  .concat([1, 2, 3, 4, 6, 12].map((hours) => hours * HOUR));
const FIRST_MONDAY = 4 * DAY;

/** The least of 1, 2, 5, 10, 20, ... (or their tenths, and so on) that is at least `least`. */
function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * [1, 2, 5, 10].find((factor) => factor * power >= least);
}

/** The nights and weekends of the whole shop, in which no job begins or ends. */
function quietSpans(report, scale) {
  const rows = report.rows.filter((row) => !row.down || row.jobs > 0);
  const calendars = [...new Set(rows.map((row) => row.calendar))];
  if (!scale.hasClock || report.grouped || calendars.includes(undefined)) return [];
  const whole = [0, report.makespan];
  const open = calendars.flatMap((calendar) => without(whole, report.closed[calendar]));
  const ends = rows.flatMap((row) => row.bars.map(({ end }) => [end, end]));
  const isLong = ([from, to]) => scale.seconds(to - from) >= 3 * HOUR;
  const work = rows.filter((row) => !row.pauses).flatMap((row) => row.bars.map(spanOfBar));
  return without(whole, union([...open, ...ends, ...work])).filter(isLong);
}

class Axis {
  /** Each of `folds` is squeezed into a narrow band. */
  constructor(scale, folds = []) {
    this.scale = scale;
    this.folds = folds;
    const open = scale.horizon - lengthOf(folds);
    const band = open * Math.min(0.012, 0.12 / folds.length);
    // Corners of the map from times to places, each [time, place].
    this.corners = [[0, 0]];
    const advance = (time, most) => {
      const [lastTime, lastPlace] = this.corners.at(-1);
      if (time > lastTime) this.corners.push([time, lastPlace + Math.min(time - lastTime, most)]);
    };
    for (const [from, to] of folds) {
      advance(from, Infinity);
      advance(to, band);
    }
    advance(scale.horizon, Infinity);
    this.length = this.corners.at(-1)[1];
  }

  interpolate(value, from, to) {
    const { corners } = this;
    const next = firstPassing(corners, (corner) => corner[from] > value);
    if (next === 0 || next === corners.length) return corners.at(next === 0 ? 0 : -1)[to];
    const [a, b] = [corners[next - 1], corners[next]];
    return a[to] + ((b[to] - a[to]) * (value - a[from])) / (b[from] - a[from]);
  }

  /** From 0 at the left end of the chart to 1 at the right. */
  share(time) {
    return this.interpolate(time, 0, 1) / this.length;
  }

  time(share) {
    return this.interpolate(share * this.length, 1, 0);
  }

  /** For the times in `span`, on a chart so many pixels wide. Each is {from, to, label}. */
  marks(span, width) {
    const { scale } = this;
    const ticksIn = (pixels) => (pixels * this.length) / width;
    if (!scale.hasClock) {
      const step = scale.ticksPerUnit * roundStep(ticksIn(90) / scale.ticksPerUnit);
      return { days: [], times: this.cells(span, 0, step, (time) => scale.number(time)) };
    }
    // Days count from a Monday. Where nights are folded, hours count from the start of a shift.
    const monday = scale.ticks((scale.dated ? FIRST_MONDAY : 0) - scale.start);
    const shift = this.folds[0]?.[1];
    const hour = shift !== undefined && scale.clock(shift).endsWith(":00") ? shift : monday;
    const every = (origin, seconds, label) => this.cells(span, origin, scale.ticks(seconds), label);
    const least = (76 * scale.seconds(scale.horizon)) / width / DAY;
    const days = [1, 2, 7].find((count) => count >= least) ?? 7 * roundStep(least / 7);
    const step = CLOCK_STEPS.find((s) => s >= scale.seconds(ticksIn(s < MINUTE ? 70 : 48)));
    return {
      days: every(monday, days * DAY, (time) => scale.day(time)),
      times: step && days === 1 ? every(hour, step, (time) => scale.clock(time)) : [],
    };
  }

  /** Steps of one length from `origin`. One that begins in a fold begins at its end instead. */
  cells([first, last], origin, step, label) {
    const cells = [];
    const stepAt = (time) => Math.floor((time - origin) / step + 1e-9);
    for (let i = stepAt(first); origin + i * step < last; ++i) {
      let from = Math.max(0, origin + i * step);
      const fold = this.folds[firstPassing(this.folds, ([, to]) => to > from)];
      if (fold?.[0] <= from) [from, i] = [fold[1], stepAt(fold[1])];
      cells.push({ from, to: origin + (i + 1) * step, label: label(from) });
    }
    return cells;
  }
}
