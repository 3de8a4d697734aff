// Lists of spans of time, each [from, to]. They ascend and do not overlap, unless it says so.

/** The place of the first item that passes a test which all later items pass too. */
function firstPassing(items, passes) {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(items[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Of ascending items, those that reach between two times. `spanOf` gives an item's own span. */
function reaching(items, [from, to], spanOf = (span) => span) {
  const first = firstPassing(items, (item) => spanOf(item)[1] > from);
  return items.slice(first, firstPassing(items, (item) => spanOf(item)[0] >= to));
}

/** These may come in any order, and overlap. */
function union(spans) {
  const joined = [];
  for (const [from, to] of [...spans].sort((a, b) => a[0] - b[0])) {
    const last = joined.at(-1);
    if (last?.[1] >= from) last[1] = Math.max(last[1], to);
    else joined.push([from, to]);
  }
  return joined;
}

/** What is left of one span without the holes. */
function without([from, to], holes) {
  const edges = [from, ...reaching(holes, [from, to]).flat(), to];
  const pieces = [];
  for (let i = 0; i < edges.length; i += 2) {
    if (edges[i] < edges[i + 1]) pieces.push([edges[i], edges[i + 1]]);
  }
  return pieces;
}

const lengthOf = (spans) => spans.reduce((sum, [from, to]) => sum + to - from, 0);
