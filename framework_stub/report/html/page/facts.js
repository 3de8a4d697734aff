// The details of a job, a machine or a tool, each as [term, text].

/** The rows in which jobs of `kind` can run, where the report holds them. */
function eligibleRows(kind) {
  const rowsOf = ([begin, end]) => Array.from({ length: end - begin }, (_, i) => begin + i);
  return (kind?.runs ?? []).flatMap(rowsOf);
}

function eligibleMachines(report, kind) {
  if (kind.runs.length === 0 || kind.machines > 8) return counted(kind.machines, "machine");
  return eligibleRows(kind).map((row) => report.rows[row].name).join(", ");
}

/** Only a single job has a kind. */
function timeFacts(report, scale, { bar, lane }) {
  const { row } = lane;
  const { setup, run } = piecesOf(bar, lane);
  const length = (spans) =>
    report.bound === undefined ? scale.length(lengthOf(spans)) : scale.duration(lengthOf(spans));
  return [
    [row.machines > 1 ? "Machines" : "Machine", row.name],
    ["Moved from", bar.movedFrom],
    ["Setup", setup.length > 0 && `${length(setup)}, from ${scale.moment(bar.setupStart)}`],
    ["Start", scale.moment(bar.start)],
    ["End", scale.moment(bar.end)],
    ["Duration", bar.kind !== undefined && length(run)],
  ];
}

function jobFacts(report, scale, item) {
  const { bar, leftOut } = item;
  const kind = report.kinds[bar.kind];
  const given = (time, inWords) => time !== undefined && inWords.call(scale, time);
  return [
    ...(leftOut ? [["Duration", given(leftOut.duration, scale.length)]] : timeFacts(report, scale, item)),
    ["Due", given(bar.due, scale.limit)],
    ["Late", bar.late && (kind ? `by ${scale.length(bar.end - bar.due)}` : counted(bar.late, "job"))],
    ["Deadline", given(bar.deadline, scale.limit)],
    ["First job", bar.first],
    ["Last job", bar.last],
    ["Family", report.coloursMean === "Family" && report.colours[bar.colour]],
    ["Needs", kind?.needs],
    ["Can run on", kind && eligibleMachines(report, kind)],
    ...(bar.cells ?? []).map((cell, i) => [report.columns[i], cell]),
  ];
}

function laneFacts(scale, { row, tool }) {
  if (tool) {
    return [
      ["Copies", String(tool.count)],
      ["Jobs", String(tool.copies.flat().length)],
      ["Machines wait for it", tool.waitedFor > 0 ? scale.length(tool.waitedFor) : "never"],
    ];
  }
  return [
    ["Status", row.down ? "down" : row.bottleneck && "part of the bottleneck"],
    ["Capabilities", row.capabilities],
    ["Free from", row.free > 0 && scale.moment(row.free)],
    ["Free until", row.until !== undefined && scale.limit(row.until)],
    ["Jobs", String(row.jobs)],
    ["Work", scale.duration(row.work)],
    ["Ends", row.jobs > 0 && scale.moment(row.end)],
  ];
}

/** Those that have a text. */
function factList(facts) {
  const pair = ([term, text]) => (text ? [element("dt", "", term), element("dd", "", text)] : []);
  return element("dl", "facts", facts.flatMap(pair));
}
