// Reads the data that eligo wrote into the page, and draws each part.

function drawHeader(report, scale) {
  document.title = `Schedule of ${report.title}`;
  byId("title").textContent = report.title;
  byId("subtitle").textContent = report.subtitle;
  byId("verdict").textContent = report.verdict;
  byId("verdict").hidden = !report.verdict;
  for (const { label, value, note, alarming, moment } of report.figures) {
    const parts = [
      element("dt", "quiet", label),
      element("dd", { value: true, alarming }, value || scale.moment(moment)),
      element("dd", "quiet", note),
    ];
    byId("figures").append(element("div", "", parts));
  }
  byId("gantt-note").textContent = report.ganttNotes.join(" ");
  byId("gantt-note").hidden = report.ganttNotes.length === 0;
}

/** A cell such as "41.5%" gets a bar of that length behind it. */
function withShares(drawn) {
  for (const cell of drawn.querySelectorAll("td.number")) {
    if (cell.textContent.endsWith("%")) cell.style.setProperty("--share", cell.textContent);
  }
  return drawn;
}

/** The same sections that `eligo explain` prints: each block is a paragraph or a table. */
function drawExplanation(sections) {
  const draw = (block) =>
    typeof block === "string"
      ? element("p", "", block)
      : element("div", "scroll", withShares(table(block.columns, block.rows)));
  for (const { title, blocks } of sections) {
    const parts = [element("h2", "", title), ...blocks.map(draw)];
    byId("explanation").append(element("section", "", parts));
  }
}

function drawReport(report) {
  const scale = new TimeScale(report);
  drawHeader(report, scale);
  const gantt = new Gantt(report, scale);
  addControls(gantt);
  addSearch(report, gantt);
  drawGanttLegend(gantt);
  drawColourLegend(gantt);
  byId("hint").hidden = report.phrases.length === 0;
  drawShortfalls(gantt);
  drawExplanation(report.sections);
  if (report.bound === undefined) return;
  document.body.classList.add("plain");
  drawUtilisation(report, scale);
  drawMatrix(report, scale);
}

drawReport(JSON.parse(byId("data").textContent));
