// The colours of families. All are light enough for dark text, and none is the red of a late job.

const PALETTE = [
  "#8ec1ea", "#f5bd6a", "#93d3a2", "#c6aee6", "#f1e07c", "#7fd3d0", "#f2b3cf", "#bfc98a",
  "#d3b08e", "#a5aff0", "#cde8f7", "#fbdcbc", "#d2efc0", "#e9d5f2", "#d9b93f", "#55b5a5",
  "#d994c4", "#8fb45f", "#e79a5c", "#6fa3d6",
];
const NO_COLOUR = "#d5dae0";

const colourAt = (place) => (place === undefined ? NO_COLOUR : PALETTE[place % PALETTE.length]);
