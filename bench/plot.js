const [WIDTH, HEIGHT, LEFT, BOTTOM, MARGIN] = [640, 360, 64, 44, 20];
const COLOURS = ["#c2410c", "#1d4ed8", "#15803d"];

/** Error against time on logarithmic axes, as SVG. Each series is a list of { seconds, error }. */
export function errorAgainstTime(series) {
  const x = (seconds) => (LEFT + ((Math.log10(seconds) + 2) / 3.3) * (WIDTH - LEFT - MARGIN)).toFixed(1);
  const y = (error) =>
    (MARGIN + (-Math.log10(Math.min(error, 1)) / 14) * (HEIGHT - BOTTOM - MARGIN)).toFixed(1);
  const line = (x1, y1, x2, y2) => `<path d="M${x1} ${y1}L${x2} ${y2}" stroke="#ddd"/>`;
  const text = (at, words, more = "") => `<text x="${at[0]}" y="${at[1]}" ${more}>${words}</text>`;
  const marks = [
    ...[0.01, 0.1, 1, 10].map(
      (t) => line(x(t), y(1), x(t), y(1e-14)) + text([x(t), HEIGHT - BOTTOM + 16], t, 'text-anchor="middle"'),
    ),
    ...[0, 3, 6, 9, 12].map(
      (n) =>
        line(LEFT, y(10 ** -n), WIDTH - MARGIN, y(10 ** -n)) +
        text([LEFT - 6, y(10 ** -n)], n ? `1e-${n}` : 1, 'text-anchor="end" dy="4"'),
    ),
    text([WIDTH / 2, HEIGHT - 8], "time (s)", 'text-anchor="middle"'),
    text([-HEIGHT / 2, 14], "largest relative error", 'text-anchor="middle" transform="rotate(-90)"'),
    ...Object.entries(series).flatMap(([name, points], i) => {
      const places = points.map(({ seconds, error }) => [x(seconds), y(Math.max(error, 1e-14))]);
      return [
        `<polyline points="${places.join(" ")}" fill="none" stroke="${COLOURS[i]}"/>`,
        ...places.map(([cx, cy]) => `<circle cx="${cx}" cy="${cy}" r="4" fill="${COLOURS[i]}"/>`),
        text(places.at(-1), name, `fill="${COLOURS[i]}" text-anchor="end" dx="-10" dy="4"`),
      ];
    }),
  ];
  const head = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="sans-serif" font-size="12">`;
  return [head, '<rect width="100%" height="100%" fill="#fff"/>', ...marks, "</svg>\n"].join("\n");
}
