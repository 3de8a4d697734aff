// The lists of late jobs and of those that are left out.

const MOST_LISTED = 200;

/** `columns` are {title, numeric, of}, where `of` gives an item's cell. Empty ones are dropped. */
function drawList(id, items, columns) {
  const section = byId(id);
  section.hidden = items.length === 0;
  const listed = items.slice(0, MOST_LISTED);
  const shown = columns.filter((column) => listed.some(column.of));
  const rows = listed.map((item) => shown.map((column) => column.of(item) || ""));
  section.append(element("div", "scroll", table(shown, rows)));
  if (items.length > MOST_LISTED) {
    const note = `These are the first ${MOST_LISTED} of ${items.length}. The .xlsx output lists all.`;
    section.append(element("p", "quiet", note));
  }
}

function mainCause(gantt, item) {
  const { scale } = gantt;
  const { bar } = item;
  if (bar.lateAlone >= (bar.end - bar.due) / 2) {
    return `${scale.length(bar.lateAlone)} late even in an empty shop`;
  }
  const isQueue = ({ cause }) => !["release", "fixed_start", "now", "closed", ...OWN_CAUSES].includes(cause);
  const [longest] = partsOf(gantt, item).filter(isQueue).sort((a, b) => b.length - a.length);
  return longest && element("span", "", [`${scale.length(longest.length)}: `, partInWords(gantt, longest, 2)]);
}

function drawShortfalls(gantt) {
  const { report, scale } = gantt;
  const job = { title: "Job", of: (item) => (report.grouped ? item.bar.name : jobButton(gantt, item)) };
  const limit = (title, field) => ({ title, of: ({ bar }) => field in bar && scale.limit(bar[field]) });
  const cell = (title) => ({ title, of: ({ bar }) => bar.cells?.[report.columns.indexOf(title)] });
  const lateBy = ({ bar }) => bar.end - bar.due;
  const late = report.grouped ? [] : gantt.items.filter(({ bar }) => bar.late);
  drawList("late", late.sort((a, b) => lateBy(b) - lateBy(a)), [
    job,
    { title: "Late by", numeric: true, of: (item) => scale.length(lateBy(item)) },
    limit("Due", "due"),
    { title: "Ends", of: ({ bar }) => scale.moment(bar.end) },
    { title: "Machine", of: ({ lane }) => lane.title },
    cell("Weight"),
    { title: "Main cause", of: (item) => mainCause(gantt, item) },
  ]);
  drawList("left-out", gantt.leftOut, [
    job,
    { title: "Duration", numeric: true, of: ({ leftOut }) => leftOut.duration && scale.length(leftOut.duration) },
    limit("Due", "due"),
    limit("Deadline", "deadline"),
    cell("Weight"),
    cell("Tools"),
    { title: "Why", of: ({ leftOut }) => leftOut.reason },
  ]);
}
