// Reads the data that eligo wrote into the page, and draws each part.

function drawHeader(report) {
  document.title = `Schedule of ${report.title}`;
  byId("title").textContent = report.title;
  byId("subtitle").textContent = report.subtitle;
  byId("verdict").textContent = report.verdict;
  for (const { label, value, note } of report.figures) {
    const parts = [
      element("dt", "quiet", label),
      element("dd", "value", value),
      element("dd", "quiet", note),
    ];
    byId("figures").append(element("div", "", parts));
  }
  byId("gantt-note").textContent = report.ganttNote;
  byId("gantt-note").hidden = !report.ganttNote;
}

/** The same sections that `eligo explain` prints: each block is a paragraph or a table. */
function drawExplanation(sections) {
  const draw = (block) =>
    typeof block === "string"
      ? element("p", "", block)
      : element("div", "scroll", table(block.columns, block.rows));
  for (const { title, blocks } of sections) {
    const parts = [element("h2", "", title), ...blocks.map(draw)];
    byId("explanation").append(element("section", "", parts));
  }
}

function drawReport(report) {
  const scale = new TimeScale(report);
  drawHeader(report);
  const gantt = new Gantt(report, scale);
  addControls(gantt);
  addSearch(report, gantt);
  drawExplanation(report.sections);
  drawUtilisation(report, scale);
  drawMatrix(report, scale);
}

drawReport(JSON.parse(byId("data").textContent));
