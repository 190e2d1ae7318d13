import type { Inputs, ViewName } from "./protocol.js";
import type { Work } from "./work.js";

const TEXTS = import.meta.glob<string>("../../../examples/*.yaml", {
  query: "?raw",
  import: "default",
  eager: true,
});

export interface Example {
  readonly title: string;
  readonly about: string;
  readonly work: Work;
}

function example(
  name: string,
  title: string,
  about: string,
  view: ViewName = "modes",
  inputs: Inputs = {},
): Example {
  const file = `${name}.yaml`;
  const text = TEXTS[`../../../examples/${file}`].replaceAll("\r\n", "\n");
  return { title, about, work: { file, text, view, inputs: { [view]: inputs } } };
}

const STRUCTURES = [
  example("building", "Three-storey building", "A steel frame in space that sways and twists."),
  example("lattice-mast", "Lattice mast", "Three legs, pinned braces and an antenna."),
  example("footbridge", "Footbridge", "Tune a hanging mass to flatten the walkers' peak.", "response", {
    from: "1",
    to: "3",
  }),
  example(
    "machine-on-mounts",
    "Fan on mounts",
    "What an unbalance sends into the floor at each speed.",
    "response",
    {
      at: "A0.fz",
      from: "1",
      to: "30",
    },
  ),
  example("guyed-mast", "Guyed mast", "Taut guys hold it up, and press it down."),
  example("portal", "Portal frame", "How much roof load it takes to buckle.", "buckling"),
];

const PAPERS = [
  example("wang-chain", "Chain of bodies", "Wang et al. (2024). Rigid bodies and springs in space."),
  example(
    "wang-loop",
    "Closed loop",
    "Wang et al. (2024). Double roots, where Δ keeps its sign.",
    "determinant",
  ),
  example(
    "wang-branch",
    "Body on four springs",
    "Wang et al. (2024). Slide ky until two roots meet.",
    "determinant",
  ),
  example("lin-ro-angle", "Angled beam, by angle", "Lin and Ro (2003). Modes cross as the corner opens."),
  example("lin-ro-position", "Angled beam, by corner", "Lin and Ro (2003). Modes veer as the corner moves."),
  example("ma-cross", "Pin-ended cross", "Ma (2010). Repeated frequencies from four members."),
  example(
    "pulsating-cantilever",
    "Pulsating thrust",
    "Leung (1989). The tongues of parametric resonance.",
    "stability",
    {
      steady: "thrust",
      ratio: "0.5",
      amplitude: "3",
      from: "0.2",
      to: "1.4",
    },
  ),
  example(
    "piezo-patch",
    "Piezoelectric patch",
    "Lee et al. (2002). A cantilever driven by a voltage.",
    "response",
  ),
];

export const SHELVES = { Structures: STRUCTURES, "From the papers": PAPERS };
export const FIRST = STRUCTURES[0].work;

export const isExample = (text: string) => [...STRUCTURES, ...PAPERS].some(({ work }) => work.text === text);
