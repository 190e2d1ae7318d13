/** The series stay apart for readers who confuse red and green. */
export const PALETTES = {
  light: {
    paper: "#ffffff",
    ink: "#1f2933",
    faint: "#66727f",
    danger: "#c62828",
    series: ["#0b6bb5", "#d9640b", "#118a68", "#b8478f", "#6f55c2", "#9a7b00", "#2aa3cf", "#7a5240"],
  },
  dark: {
    paper: "#14181d",
    ink: "#e3e8ee",
    faint: "#9aa6b2",
    danger: "#ff7b72",
    series: ["#5cb0f5", "#ffa14f", "#45cfa4", "#ee8fca", "#ae9bf5", "#e3c84b", "#8fe0f7", "#c9a08b"],
  },
} as const;

export type Palette = (typeof PALETTES)[keyof typeof PALETTES];
