// Numbers, durations and clock times. The data gives times in the shop's unit, from its start.

const counted = (n, noun) => `${n} ${noun}${n === 1 ? "" : "s"}`;

const MINUTE = 60;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const CLOCK_STEPS = [1, 5, 15, 30]
  .concat([1, 2, 5, 10, 15, 30].map((minutes) => minutes * MINUTE))
  .concat([1, 2, 3, 6, 12].map((hours) => hours * HOUR))
  .concat([1, 2, 7, 14, 28].map((days) => days * DAY));

/** The least of 1, 2, 5, 10, 20, ... (or their tenths, and so on) that is at least `least`. */
function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * [1, 2, 5, 10].find((factor) => factor * power >= least);
}

class TimeScale {
  constructor({ unit, secondsPerUnit, start, dated, makespan, decimals }) {
    this.unit = unit;
    this.secondsPerUnit = secondsPerUnit;
    this.start = start;
    this.dated = dated;
    this.horizon = makespan > 0 ? makespan * 1.015 : 1;
    this.hasClock = start !== undefined && this.date(this.horizon).getUTCFullYear() <= 9999;
    this.numbers = new Intl.NumberFormat("en-US", {
      maximumFractionDigits: decimals,
      useGrouping: false,
    });
  }

  duration(time) {
    return `${this.numbers.format(time)} ${time === 1 ? this.unit.slice(0, -1) : this.unit}`;
  }

  /** The shop's clock has no time zone. It is kept as UTC, so the reader's cannot shift it. */
  date(time) {
    return new Date(1000 * Math.round(this.start + time * this.secondsPerUnit));
  }

  day(time) {
    if (!this.dated) return `Day ${1 + Math.floor(this.date(time) / (1000 * DAY))}`;
    const [weekday, day, month] = this.date(time).toUTCString().split(/,? /);
    return `${weekday} ${Number(day)} ${month}`;
  }

  clock(time) {
    return this.date(time).toISOString().slice(11, 19).replace(/:00$/, "");
  }

  moment(time) {
    if (!this.hasClock || time > this.horizon) return this.duration(time);
    return `${this.day(time)} ${this.clock(time)}`;
  }

  /** At most about `most` round times, each as {time, label}. */
  ticks(most) {
    const least = this.horizon / most;
    if (!this.hasClock) {
      const label = (time) => this.numbers.format(time);
      return this.multiples(0, roundStep(least)).map((time) => ({ time, label: label(time) }));
    }
    const seconds = least * this.secondsPerUnit;
    const step = CLOCK_STEPS.find((s) => s >= seconds) ?? DAY * roundStep(seconds / DAY);
    const align = Math.min(step, DAY);
    const first = Math.ceil(this.start / align) * align - this.start;
    const times = this.multiples(first / this.secondsPerUnit, step / this.secondsPerUnit);
    return times.map((time, i) => {
      if (step >= DAY) return { time, label: this.day(time) };
      const newDay = i === 0 || this.day(time) !== this.day(times[i - 1]);
      return { time, label: (newDay ? `${this.day(time)}\n` : "") + this.clock(time) };
    });
  }

  multiples(first, step) {
    const length = Math.max(0, Math.ceil((this.horizon - first) / step));
    return Array.from({ length }, (_, i) => first + i * step);
  }
}
