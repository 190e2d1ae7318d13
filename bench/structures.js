// The benchmark's steel structures, each with the number of modes wanted and the rivals' settings: the fewest
// cubic elements a member for 1e-6 (on `beam`, rounding stops them at 3e-4), and the lowest degree for 1e-9.

const SECTIONS = {
  column: { A: 0.0149, Iz: 2.52e-4, Iy: 8.56e-5, J: 1.85e-6 },
  girder: { A: 0.00845, Iz: 2.31e-4, Iy: 1.32e-5, J: 5.1e-7 },
  tube: { A: 5.5e-4, Iz: 2.2e-7, Iy: 2.2e-7, J: 4.4e-7 },
};

/** Nodes on a grid of the given sizes, and from each the links that stay on it. */
function lattice(sizes, place, linksFrom, supportAt) {
  const points = sizes.reduce(
    (all, size) => all.flatMap((point) => Array.from({ length: size }, (_, i) => [...point, i])),
    [[]],
  );
  const name = (point) => `n${point.join("_")}`;
  const nodes = Object.fromEntries(points.map((point) => [name(point), place(...point)]));
  const members = points.flatMap((point) =>
    linksFrom(...point)
      .filter(([to]) => name(to) in nodes)
      .map(([to, section]) => ({ from: name(point), to: name(to), material: "steel", section })),
  );
  const supports = Object.fromEntries(
    points.map((point) => [name(point), supportAt(...point)]).filter(([, kind]) => kind),
  );
  return {
    version: 1,
    up: "z",
    materials: { steel: { E: 210e9, nu: 0.3, density: 7850 } },
    sections: SECTIONS,
    nodes,
    members,
    supports,
  };
}

const onGround = (...point) => point.at(-1) === 0 && "fixed";

/** Spans of 6, 7, 8, 6.5 and 7.5 m, over and over. */
export const beam = (spans) =>
  lattice(
    [spans + 1],
    (i) => [35 * Math.floor(i / 5) + [0, 6, 13, 21, 27.5][i % 5], 0],
    (i) => [[[i + 1], "girder"]],
    () => "pinned",
  );

export const plane = (bays, storeys) =>
  lattice(
    [bays + 1, storeys + 1],
    (i, k) => [6 * i, 3.5 * k],
    (i, k) => [[[i, k + 1], "column"], ...(k ? [[[i + 1, k], "girder"]] : [])],
    onGround,
  );

export const mast = (bays) =>
  lattice(
    [4, bays + 1],
    (corner, k) => [corner % 3 ? -1 : 1, corner < 2 ? 1 : -1, 2.5 * k],
    (corner, k) =>
      [[corner, k + 1], [(corner + 1) % 4, k + 1], ...(k ? [[(corner + 1) % 4, k]] : [])].map((to) => [
        to,
        "tube",
      ]),
    onGround,
  );

export const building = (bays, storeys) =>
  lattice(
    [bays + 1, bays + 1, storeys + 1],
    (i, j, k) => [6 * i, 5 * j, 3.5 * k],
    (i, j, k) => [
      [[i, j, k + 1], "column"],
      ...(k
        ? [
            [[i + 1, j, k], "girder"],
            [[i, j + 1, k], "girder"],
          ]
        : []),
    ],
    onGround,
  );

/** The same with every node moved by up to 2 cm, so that no two members are equal. */
export function irregular(model) {
  let state = 1;
  const jitter = () => 0.04 * ((state = (state * 48271) % 2147483647) / 2147483647 - 0.5);
  return {
    ...model,
    nodes: Object.fromEntries(
      Object.entries(model.nodes).map(([name, place]) => [name, place.map((x) => x + jitter())]),
    ),
  };
}

export const STRUCTURES = {
  beam: { model: () => beam(5), modes: 200, divisions: 1024, degree: 55 },
  plane: { model: () => plane(10, 9), modes: 100, divisions: 72, degree: 10 },
  mast: { model: () => mast(30), modes: 100, divisions: 22, degree: 9 },
  building: { model: () => building(5, 10), modes: 50, divisions: 24, degree: 9 },
  tower: { model: () => building(11, 24), modes: 50, divisions: 10, degree: 7 },
};
