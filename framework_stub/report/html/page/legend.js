// The keys under the Gantt chart. Each is there only if the chart has what it stands for.

function drawGanttLegend({ report, items }) {
  const anyRow = (test) => report.rows.some(test);
  const anyBar = (test) => items.some((item) => test(item.bar));
  const confined = anyBar((bar) => bar.confined);
  const jobs = report.grouped ? "Mostly jobs" : "Jobs";
  const plain = report.colours.length === 0 && anyBar((bar) => !bar.confined);
  drawLegend(byId("gantt-legend"), [
    [anyRow((row) => row.bottleneck), "diamond", "Bottleneck machine"],
    [confined, "confined", `${jobs} that ${report.confinedMeans}`],
    [plain, "", confined ? "Other jobs" : "Jobs"],
    [anyBar((bar) => bar.partial), "partial", "Some of the machines are done"],
    [anyBar((bar) => bar.late), "late", report.grouped ? "Has late jobs" : "Late"],
    [anyBar((bar) => bar.movedFrom), "moved", "Moved from another machine"],
    [anyBar((bar) => bar.setupStart !== undefined), "setup", "Setup"],
    [report.phrases.some(({ cause }) => cause === "pause"), "pause", "Paused"],
    [anyRow((row) => report.closed[row.calendar]?.length), "closed", "Closed"],
    [report.downtime.length > 0 || anyRow((row) => row.downtime.length), "downtime", "Downtime"],
    [anyRow((row) => !row.down && (row.free > 0 || row.until >= 0)), "away", "Not available"],
    [report.freeze > 0, "frozen", "Frozen"],
    [report.bound !== undefined, "line", "Lower bound"],
  ]);
}

/** A click on a family picks out its jobs. */
function drawColourLegend(gantt) {
  const { colours, coloursMean } = gantt.report;
  const list = byId("colour-legend");
  if (colours.length === 0) return;
  if (colours.length > 2 * PALETTE.length) {
    const text = `Colour is by ${coloursMean.toLowerCase()}; there are ${colours.length}, so colours repeat.`;
    return list.append(element("li", "quiet", text));
  }
  list.append(element("li", "quiet", coloursMean));
  let picked;
  colours.forEach((name, colour) => {
    const key = element("span", "key");
    key.style.background = colourAt(colour);
    const button = element("button", "link plain", [key, name]);
    button.addEventListener("click", () => {
      picked = picked === colour ? undefined : colour;
      gantt.select(undefined);
      gantt.mark("match", gantt.items.filter(({ bar }) => picked >= 0 && bar.colour === picked));
    });
    list.append(element("li", "", button));
  });
}
