// Appended to a report by the test. It uses the page as a reader would, knows none of its code, and
// leaves what it saw in the document. SEARCHES is set by the test.
(() => {
  const all = (selector, root = document) => [...root.querySelectorAll(selector)];
  const one = (selector) => document.querySelector(selector);
  const tooltip = () => ({
    title: one("#tooltip strong").textContent,
    ...Object.fromEntries(all("#tooltip dt").map((t) => [t.textContent, t.nextSibling.textContent])),
  });
  const hover = (node) => {
    node.dispatchEvent(new MouseEvent("mousemove", { bubbles: true }));
    return tooltip();
  };
  const press = (node, key) => {
    node.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
    return tooltip().title;
  };
  const search = (text) => {
    one("#search").value = text;
    one("#search").dispatchEvent(new Event("input"));
    const found = { marked: all(".bar.match").length, status: one("#found").textContent };
    return one("#tooltip").hidden ? found : { ...found, ...tooltip() };
  };

  // In pixels from the start of the track.
  const extent = (node) => {
    const { left, right } = node.getBoundingClientRect();
    const origin = node.parentNode.getBoundingClientRect().left;
    return { left: left - origin, right: right - origin };
  };
  const leftOf = (node) => node.getBoundingClientRect().left;
  const middleOf = (node) => node && leftOf(node) + node.offsetWidth / 2;
  const PARTS = ["closed", "downtime", "setup", "pause", "late", "hold"];
  const lanes = all("#gantt .lane:not(.axis)");
  const seen = {
    text: one("main").innerText,
    figures: all("#figures .value").map((node) => node.textContent),
    boundAt: middleOf(one("#gantt i.bound")) - leftOf(one("#gantt .lane:not(.axis) .track")),
    lanes: lanes.map((lane) => ({
      name: lane.querySelector(".name").textContent,
      down: lane.matches(".down"),
      bottleneck: lane.matches(".bottleneck"),
      away: all(".away", lane).map(extent),
      bars: all(".bar", lane).map(extent),
      parts: Object.fromEntries(PARTS.map((part) => [part, all(`.${part}`, lane).length])),
    })),
    columns: all("#matrix .column").map((node) => node.textContent),
    runs: all("#matrix .lane:not(.axis)").map((lane) => all(".run", lane).length),
    obstruction: all("#matrix .column.obstruction").map((node) => node.textContent),
    obstructionLanes: all("#matrix .lane.obstruction").length,
  };
  seen.hovered = all(".bar").slice(0, 200).map(hover);
  if (seen.hovered.length > 1) seen.keyed = [1, 2].map(() => press(one("#gantt"), "ArrowRight"));
  seen.searches = SEARCHES.map(search);
  seen.flags = all("#gantt .flag").map((node) => node.textContent);
  seen.days = all("#gantt .day").map((node) => node.textContent);
  if (one(".bar.late")) {
    one(".bar.late").click();
    seen.account = one("#account").innerText;
    seen.awaited = all(".bar.awaited").length;
  }

  const result = document.createElement("pre");
  result.id = "seen";
  result.textContent = encodeURIComponent(JSON.stringify(seen));
  document.body.append(result);
})();
