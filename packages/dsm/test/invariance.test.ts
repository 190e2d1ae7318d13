import fc from "fast-check";
import { expect, test } from "vitest";
import { frames, read } from "../../../test/frames.js";
import { expectClose, simpson } from "../../../test/support.js";
import { count, modes } from "../src/index.js";

const frequencies = (model) =>
  modes(read(model), { count: 12 })
    .modes.slice(0, 12)
    .map(({ omega }) => omega);
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

const leavesFrequencies = (change, parameter = fc.nat()) =>
  fc.assert(
    fc.property(frames, parameter, (model, value) =>
      expectClose(frequencies(change(model, value)), frequencies(model), 1e-10),
    ),
  );

test("moving a model leaves its frequencies alone", () => {
  leavesFrequencies((model, n) => ({
    ...model,
    nodes: mapValues(model.nodes, (p) => p.map((x, i) => x + (n % 97) * (i - 0.7))),
  }));
});

test("turning a model leaves its frequencies alone", () => {
  leavesFrequencies((model, angle) => {
    const turn = ([x, y, z]) => {
      const [u, v] = [x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle)];
      return z === undefined ? [u, v] : [u, 0.6 * v - 0.8 * z, 0.8 * v + 0.6 * z];
    };
    const members = model.members.map((member) =>
      member.yAxis ? { ...member, yAxis: turn(member.yAxis) } : member,
    );
    return { ...model, nodes: mapValues(model.nodes, turn), members };
  });
});

test("renumbering a model leaves its frequencies alone", () => {
  leavesFrequencies((model) => ({
    ...model,
    nodes: Object.fromEntries(Object.entries(model.nodes).reverse()),
    members: model.members.toReversed(),
  }));
});

test("reversing a member leaves the frequencies alone", () => {
  leavesFrequencies((model, n) => {
    const i = n % model.members.length;
    const { from, to, releases, ...rest } = model.members[i];
    const reversed = { ...rest, from: to, to: from, ...(releases && { releases: { from: releases.to } }) };
    return { ...model, members: model.members.with(i, reversed) };
  });
});

test("cutting a beam leaves the frequencies alone", () => {
  const cut = (model, share) => {
    const [beam, ...others] = model.members;
    const place = model.nodes[beam.from].map((x, i) => x + share * (model.nodes[beam.to][i] - x));
    return {
      ...model,
      nodes: { ...model.nodes, cut: place },
      members: [{ ...beam, to: "cut" }, { ...beam, from: "cut" }, ...others],
    };
  };
  leavesFrequencies(cut, fc.constantFrom(1e-4, 0.1, 0.5, 0.77));
});

test("changing units leaves the frequencies alone", () => {
  const convert = (model, [length, perMetre]) => ({
    ...model,
    units: { length, force: "kN" },
    materials: { steel: { E: "200 GPa", nu: 0.3, density: "7800 kg/m^3" } },
    sections: { oblong: { shape: "rectangle", width: 0.06 * perMetre, height: 0.1 * perMetre } },
    nodes: mapValues(model.nodes, (position) => position.map((x) => x * perMetre)),
    masses: model.masses.map(({ node, mass }) => ({ node, mass: `${mass} kg` })),
  });
  leavesFrequencies(convert, fc.constantFrom(["um", 1e6], ["mm", 1e3], ["in", 1 / 0.0254], ["km", 1e-3]));
});

test("the count never falls as the frequency rises", () => {
  fc.assert(
    fc.property(
      frames,
      fc.array(fc.double({ min: -3, max: 6, noNaN: true }), { minLength: 8, maxLength: 8 }),
      (frame, powers) => {
        const model = read(frame);
        const counts = powers
          .sort((a, b) => a - b)
          .map((power) => count(model, { below: 10 ** power }).count);
        expect(counts).toEqual(counts.toSorted((a, b) => a - b));
      },
    ),
  );
});

/** ∫ρ φ·ψ by quadrature of the shapes as printed. */
function massProduct(model, a, b) {
  let sum = 0;
  model.members.forEach(({ properties: { material, section, length } }, m) => {
    for (const [freedom, area] of Object.entries({
      ux: section.A,
      uy: section.A,
      uz: section.A,
      rx: section.Ip,
    })) {
      const [u, v] = [a, b].map((shape) => shape.members[m].displacements[freedom]);
      if (u)
        sum +=
          material.density *
          area *
          simpson(
            u.map((value, i) => value * v[i]),
            length,
          );
    }
  });
  for (const { node, mass } of model.masses) {
    const [u, v] = [a, b].map((shape) => shape.nodes[model.nodes[node].name]);
    sum += mass[0] * (u.ux * v.ux + u.uy * v.uy + (u.uz ?? 0) * (v.uz ?? 0));
  }
  return sum;
}

test("shapes are mass-orthonormal", () => {
  fc.assert(
    fc.property(frames, (frame) => {
      const model = read(frame);
      const shapes = modes(model, { count: 10, shapes: true, stations: 801 }).modes.map(({ shape }) => shape);
      shapes.forEach((a, i) =>
        expectClose(
          shapes.map((b) => massProduct(model, a, b)),
          shapes.map((_, j) => +(i === j)),
          1e-8,
          1,
        ),
      );
    }),
    { numRuns: 20 },
  );
});
