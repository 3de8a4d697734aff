// The eligibility matrix: a lane for each kind of job and a column for each machine that is up.

const MOST_NAMED_COLUMNS = 64;

function matrixHead(columns) {
  if (columns.length > MOST_NAMED_COLUMNS) {
    const ends = [`${columns[0].name} →`, `→ ${columns.at(-1).name}`];
    return ends.map((text) => element("span", "", text));
  }
  return columns.map(({ name, bottleneck, obstruction }) =>
    element("div", { column: true, bottleneck, obstruction }, element("span", "", name)),
  );
}

/** Boxes the cells in which a job and a machine of the obstruction meet. */
function obstructionMarks(kind, columns) {
  const eligible = new Set(eligibleRows(kind));
  return columns.flatMap((column, i) => {
    const can = eligible.has(i);
    if (!column.obstruction || (!can && columns.length > MOST_NAMED_COLUMNS)) return [];
    const sign = columns.length > MOST_NAMED_COLUMNS ? "" : can ? "✓" : "✗";
    return place(element("div", { mark: true, can }, sign), i, i + 1, columns.length);
  });
}

const kindName = (kind) => (kind.obstruction ? `${kind.obstruction}: ${kind.needs}` : kind.needs);

function matrixLane(kind, columns, scale) {
  const runs = kind.runs.map((run) => place(element("div", "run"), ...run, columns.length));
  const marks = kind.obstruction ? obstructionMarks(kind, columns) : [];
  const classes = { lane: true, confined: kind.confined, obstruction: kind.obstruction };
  const lane = element("div", classes, [
    element("div", "name", kindName(kind)),
    element("div", "track", runs.concat(marks)),
    element("div", "total", String(kind.jobs)),
    element("div", "total", scale.duration(kind.work)),
  ]);
  lane.title = `${kindName(kind)}\n${counted(kind.machines, "machine")}`;
  return lane;
}

function drawMatrix(report, scale) {
  const chart = byId("matrix");
  const columns = report.rows.filter((row) => !row.down);
  const kinds = report.kinds.filter((kind) => kind.runs.length > 0);
  byId("eligibility").hidden = kinds.length === 0;
  byId("matrix-note").textContent = report.matrixNote;

  // By first and then last machine, which makes a staircase of a consecutive order.
  kinds.sort(
    (a, b) =>
      !a.obstruction - !b.obstruction ||
      a.runs[0][0] - b.runs[0][0] ||
      a.runs.at(-1)[1] - b.runs.at(-1)[1],
  );
  const head = element("div", "lane axis", [
    element("div", "name", "Jobs that need"),
    element("div", "track", matrixHead(columns)),
    element("div", "total", "Jobs"),
    element("div", "total", "Work"),
  ]);
  chart.append(element("div", "plot", [head, ...kinds.map((k) => matrixLane(k, columns, scale))]));
  chart.style.setProperty("--columns", columns.length);
  chart.classList.toggle("cells", columns.length <= MOST_NAMED_COLUMNS);
  chart.classList.toggle("dense", kinds.length > 40);
  fitNames(chart, ["Jobs that need", ...kinds.map(kindName)], 320);
  const room = Math.min(44, 600 / columns.length);
  chart.classList.toggle("turned", columns.some((column) => textWidth(column.name) > room - 6));

  drawLegend(byId("matrix-legend"), [
    [true, "", "Can run here"],
    [kinds.some((kind) => kind.confined), "confined", "Can run only on the bottleneck"],
    [kinds.some((kind) => kind.obstruction), "outline", "Part of the obstruction"],
  ]);
}
