// Numbers, durations and clock times. The data gives times in ticks, from the shop's start.

const counted = (n, noun) => `${n} ${noun}${n === 1 ? "" : "s"}`;

const MINUTE = 60;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

class TimeScale {
  constructor({ unit, secondsPerUnit, ticksPerUnit, start, dated, makespan, now = 0 }) {
    Object.assign(this, { unit, secondsPerUnit, ticksPerUnit, start, dated });
    this.horizon = Math.max(makespan, now) * 1.015 || ticksPerUnit;
    this.hasClock = start !== undefined && this.canDate(this.horizon);
    this.numbers = new Intl.NumberFormat("en-US", {
      maximumFractionDigits: Math.min(20, Math.max(4, String(ticksPerUnit).length + 1)),
      useGrouping: false,
    });
  }

  seconds(ticks) {
    return (ticks * this.secondsPerUnit) / this.ticksPerUnit;
  }

  ticks(seconds) {
    return (seconds * this.ticksPerUnit) / this.secondsPerUnit;
  }

  number(ticks) {
    return this.numbers.format(ticks / this.ticksPerUnit);
  }

  /** "320 minutes" */
  duration(ticks) {
    const unit = ticks === this.ticksPerUnit ? this.unit.slice(0, -1) : this.unit;
    return `${this.number(ticks)} ${unit}`;
  }

  /** "5 h 20 min" in a shop that has a clock. */
  length(ticks) {
    const all = this.seconds(ticks);
    if (!this.hasClock || !Number.isInteger(all) || all === 0) return this.duration(ticks);
    const parts = { h: all / HOUR, min: (all % HOUR) / MINUTE, s: all % MINUTE };
    const given = Object.entries(parts).filter(([, count]) => count >= 1);
    return given.map(([unit, count]) => `${Math.floor(count)} ${unit}`).join(" ");
  }

  /** The shop's clock has no time zone. It is kept as UTC, so the reader's cannot shift it. */
  date(time) {
    return new Date(1000 * Math.round(this.start + this.seconds(time)));
  }

  canDate(time) {
    const year = this.date(time).getUTCFullYear();
    return year >= (this.dated ? 1000 : 1970) && year <= 9999;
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
    if (!this.hasClock || !this.canDate(time)) return this.duration(time);
    return `${this.day(time)} ${this.clock(time)}`;
  }

  /** A midnight ends the day before: what is due on Wednesday is due at "Wed 4 Mar 24:00". */
  limit(time) {
    const text = this.moment(time);
    const lastSecond = time - this.ticks(1);
    return text.endsWith(" 00:00") && this.canDate(lastSecond) ? `${this.day(lastSecond)} 24:00` : text;
  }
}
