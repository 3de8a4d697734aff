// The lists of late jobs and of those that are left out.

const MOST_LISTED = 200;

/** `columns` are {title, numeric, of}, where `of` gives an item's cell. Empty ones are dropped. */
function drawList(id, items, count, columns) {
  const section = byId(id);
  section.hidden = items.length === 0;
  const listed = items.slice(0, MOST_LISTED);
  const shown = columns.filter((column) => listed.some(column.of));
  const rows = listed.map((item) => shown.map((column) => column.of(item) || ""));
  if (section.hidden) return;
  section.append(element("div", "scroll", table(shown, rows)));
  if (count > MOST_LISTED) {
    const note = `These are the first ${MOST_LISTED} of ${count}. The .xlsx output lists all.`;
    section.append(element("p", "quiet", note));
  }
}

function drawShortfalls(gantt) {
  const { report, scale } = gantt;
  const job = { title: "Job", of: (item) => (report.grouped ? item.bar.name : jobButton(gantt, item)) };
  const limit = (title, field) => ({ title, of: ({ bar }) => field in bar && scale.limit(bar[field]) });
  const cell = (title) => ({ title, of: ({ bar }) => bar.cells?.[report.columns.indexOf(title)] });
  const causes = new Map(report.latest.map(({ job, cause }) => [gantt.itemOfJob.get(job), cause]));
  const late = gantt.items.filter(({ bar }) => bar.late).length;
  drawList("late", [...causes.keys()], late, [
    job,
    { title: "Late by", numeric: true, of: ({ bar }) => scale.length(bar.end - bar.due) },
    limit("Due", "due"),
    { title: "Ends", of: ({ bar }) => scale.moment(bar.end) },
    { title: "Machine", of: ({ lane }) => lane.title },
    cell("Weight"),
    { title: "Main cause", of: (item) => causes.get(item) },
  ]);
  drawList("left-out", gantt.leftOut, report.leftOutCount, [
    job,
    { title: "Duration", numeric: true, of: ({ leftOut }) => leftOut.duration && scale.length(leftOut.duration) },
    limit("Due", "due"),
    limit("Deadline", "deadline"),
    cell("Weight"),
    cell("Tools"),
    { title: "Why", of: ({ leftOut }) => leftOut.reason },
  ]);
}
