// What a job waited for. It is the account that `eligo explain --job` prints.

const MOST_JOBS_NAMED = 6;
const OWN_CAUSES = ["setup", "run", "pause"];

/** Each part as {cause, text, tool, length, jobs, count}. It has the last few of `count` jobs. */
function partsOf(gantt, { bar, lane }) {
  return (bar.parts ?? []).map(([phrase, length, count = 0, ...holders]) => {
    const part = { ...gantt.report.phrases[phrase], length };
    if (part.cause !== "other_jobs") {
      return { ...part, count, jobs: holders.map((job) => gantt.itemOfJob.get(job)) };
    }
    const jobs = reaching(lane.items, [bar.ready ?? 0, spanOfBar(bar)[0]], spanOfItem).reverse();
    return { ...part, count: jobs.length, jobs };
  });
}

/** The jobs that were in its way, and the names of the tools that they held. */
function awaitedItems(gantt, item) {
  const lanesOf = (tool) => gantt.tools.filter((lane) => lane.tool.tool === tool);
  return partsOf(gantt, item).flatMap(({ jobs, tool }) =>
    jobs.concat(lanesOf(tool).map((lane) => lane.nameItem)),
  );
}

function jobButton(gantt, item) {
  const button = element("button", "link", item.bar.name);
  button.addEventListener("click", () => {
    if (item.lane && !button.closest("#account")) byId("schedule").scrollIntoView();
    gantt.select(item);
    byId("account").focus({ preventScroll: true });
  });
  return button;
}

/** "P2 runs A, B and 3 others", in which each name leads to that job. */
function partInWords(gantt, { text, jobs, count }) {
  const names = jobs.slice(0, MOST_JOBS_NAMED).map((item) => jobButton(gantt, item));
  if (count > names.length) names.push(counted(count - names.length, "other"));
  const before = (i) => (i === 0 ? " " : i + 1 === names.length ? " and " : ", ");
  return element("span", "", [text, ...names.flatMap((name, i) => [before(i), name])]);
}

function outcomeOf(scale, { bar, leftOut }) {
  if (leftOut) return element("span", "alarming", `is left out: ${leftOut.reason}`);
  if (bar.late) return element("span", "alarming", `is ${scale.length(bar.end - bar.due)} late`);
  if (bar.due === undefined) return "";
  return bar.due === bar.end ? "is just on time" : `is on time, with ${scale.length(bar.due - bar.end)} to spare`;
}

function partsTable(gantt, item) {
  const { scale } = gantt;
  const { bar, lane, leftOut } = item;
  const parts = partsOf(gantt, item);
  if (parts.length === 0) return [];
  const row = (part) => {
    const share = element("span", OWN_CAUSES.includes(part.cause) ? "" : "waiting");
    share.style.width = percentOf(part.length, bar.end);
    return [scale.length(part.length), element("span", "meter", share), partInWords(gantt, part)];
  };
  const whole = leftOut
    ? `in all, up to ${scale.limit(bar.end)}; ${lane.title} has the most room for it`
    : "in all, from the start of the plan to its end";
  const columns = [{ title: "Time", numeric: true }, { title: "" }, { title: "Spent on" }];
  return [table(columns, [...parts.map(row), [scale.length(bar.end), "", whole]])];
}

/** With no item, hides it. */
function showAccount(gantt, item) {
  const { report, scale } = gantt;
  const panel = byId("account");
  panel.hidden = !item;
  if (item) {
    const { name, lateAlone } = item.bar;
    const alone = lateAlone && `Even in an empty shop it would be ${scale.length(lateAlone)} late.`;
    byId("outcome").replaceChildren(element("strong", "", name), " ", outcomeOf(scale, item));
    byId("parts").replaceChildren(...(alone ? [element("p", "", alone)] : []), ...partsTable(gantt, item));
    byId("details").replaceChildren(factList(jobFacts(report, scale, item)));
    panel.scrollTop = 0;
  }
  // What is scrolled into view must not end up behind the panel.
  document.documentElement.style.scrollPaddingBottom = `${panel.offsetHeight}px`;
}
