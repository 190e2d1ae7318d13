import type * as Charts from "@eigenframe/viewer/charts";

type Draw = (charts: typeof Charts, options: Charts.ChartOptions) => SVGSVGElement | Promise<SVGSVGElement>;

/** The text of an SVG file. */
export async function chartSvg(title: string, draw: Draw): Promise<string> {
  const [charts, { DOMParser }] = await Promise.all([
    import("@eigenframe/viewer/charts"),
    import("linkedom"),
  ]);
  // An XML document, so that what it writes is well formed as a file. linkedom's types are not the DOM's.
  const document = new DOMParser().parseFromString("<svg/>", "image/svg+xml") as unknown as Document;
  const svg = await draw(charts, { document, title });
  return `${svg.outerHTML}\n`;
}
