// How much of the time from when it is free to the makespan each machine works.

function drawUtilisation(report, scale) {
  const share = (work, open) => (open > 0 ? work / open : 0);
  // Rounding down keeps 100% for machines that are never idle.
  const percent = (fraction) => `${(Math.floor(fraction * 1000 + 1e-9) / 10).toFixed(1)}%`;
  const line = (row) => {
    if (row.down) return [row.name, "", "", "", "", "", "down"];
    const fill = element("span", "");
    fill.style.width = percentOf(row.work, row.open || 1);
    return [
      row.name,
      String(row.jobs),
      scale.duration(row.work),
      row.jobs > 0 ? scale.moment(row.end) : "",
      percent(share(row.work, row.open)),
      element("span", "meter", fill),
      [row.bottleneck && "bottleneck", row.free > 0 && `free from ${scale.moment(row.free)}`]
        .filter(Boolean)
        .join(", "),
    ];
  };
  const numbers = ["Jobs", "Work", "Ends", "Busy"].map((title) => ({ title, numeric: true }));
  const columns = [{ title: "Machine" }, ...numbers, { title: "" }, { title: "" }];
  const drawn = table(columns, report.rows.map(line));
  drawn.querySelectorAll("tbody tr").forEach((node, i) => {
    node.classList.toggle("bottleneck", report.rows[i].bottleneck);
  });
  byId("utilisation").append(drawn);
  byId("utilisation").parentNode.hidden = false;

  const total = (field) => report.rows.reduce((sum, row) => sum + row[field], 0);
  byId("utilisation-note").textContent =
    `The machines are busy for ${percent(share(total("work"), total("open")))} of the time ` +
    "between becoming free and the end of the last job.";
}
