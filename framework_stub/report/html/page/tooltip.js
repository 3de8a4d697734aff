// The details of a bar or a machine, shown beside it.

function showTooltip(anchor, title, facts) {
  const tooltip = byId("tooltip");
  const given = facts.filter(([, value]) => value);
  const terms = given.flatMap(([term, text]) => [element("dt", "", term), element("dd", "", text)]);
  tooltip.replaceChildren(element("strong", "", title), element("dl", "", terms));
  tooltip.hidden = false;
  tooltip.style.left = "0";

  const target = anchor.getBoundingClientRect();
  const { width, height } = tooltip.getBoundingClientRect();
  const below = target.bottom + height + 12 < innerHeight;
  const rightmost = document.documentElement.clientWidth - width - 8;
  tooltip.style.left = `${Math.max(8, Math.min(target.left, rightmost))}px`;
  tooltip.style.top = `${below ? target.bottom + 8 : Math.max(8, target.top - height - 8)}px`;
}

function hideTooltip() {
  byId("tooltip").hidden = true;
}

/** The rows in which jobs of `kind` can run, where the report holds them. */
function eligibleRows(kind) {
  const rowsOf = ([begin, end]) => Array.from({ length: end - begin }, (_, i) => begin + i);
  return (kind?.runs ?? []).flatMap(rowsOf);
}

function eligibleMachines(report, kind) {
  if (kind.runs.length === 0 || kind.machines > 8) return counted(kind.machines, "machine");
  return eligibleRows(kind).map((row) => report.rows[row].name).join(", ");
}

function barFacts(report, scale, row, bar) {
  const kind = report.kinds[bar.kind];
  return [
    [row.machines > 1 ? "Machines" : "Machine", row.name],
    ["Start", scale.moment(bar.start)],
    ["End", scale.moment(bar.end)],
    ["Duration", bar.duration !== undefined && scale.duration(bar.duration)],
    ["First job", bar.first],
    ["Last job", bar.last],
    ["Needs", kind?.needs],
    ["Can run on", kind && eligibleMachines(report, kind)],
    ...(bar.cells ?? []).map((cell, i) => [report.columns[i], cell]),
  ];
}

function rowFacts(scale, row) {
  return [
    ["Status", row.down ? "down" : row.bottleneck && "part of the bottleneck"],
    ["Capabilities", row.capabilities],
    ["Free from", row.free > 0 && scale.moment(row.free)],
    ["Jobs", String(row.jobs)],
    ["Work", scale.duration(row.work)],
    ["Ends", row.jobs > 0 && scale.moment(row.end)],
  ];
}
