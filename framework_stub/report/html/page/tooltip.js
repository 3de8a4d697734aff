// The details of a bar or a machine, shown beside it.

function showTooltip(anchor, title, facts) {
  const tooltip = byId("tooltip");
  tooltip.replaceChildren(element("strong", "", title), factList(facts));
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
