import { Matrix } from "ml-matrix";
import { test } from "vitest";
import { expectClose } from "../../../test/support.js";
import { BlockSum } from "../src/block-sum.js";

// Two blocks of one kind on three unknowns, assembled in one matrix.
const G = [
  new Matrix([
    [1, 0, 0],
    [0.6, 0.8, 0],
  ]),
  new Matrix([
    [0, 2, 0],
    [0, 0, -1],
  ]),
];
const [B, R, M] = [
  [[-3, 3]],
  [
    [1, 0.5],
    [0.5, -2],
  ],
  [
    [2, 1],
    [1, 4],
  ],
].map((rows) => new Matrix(rows));
const summed = (local) => G.map((g) => g.transpose().mmul(local).mmul(g)).reduce((a, b) => a.add(b));
const stiffness = summed(B.transpose().mmul(B).add(R));

function blockSum() {
  const column = Int32Array.of(0, 0, 1, 1, 2);
  const sum = new BlockSum({
    size: 3,
    kind: Int32Array.of(0, 0),
    firstRow: Int32Array.of(0, 2, 4),
    rowStart: Int32Array.of(0, 1, 3, 4, 5),
    column,
    place: column,
    entry: Float64Array.of(1, 0.6, 0.8, 2, -1),
    valueStart: Int32Array.of(0, 12),
    strainStart: Int32Array.of(0, 2),
    strains: Float64Array.from(B.to1DArray()),
    firstStrain: Int32Array.of(0, 1, 2),
    uncertainty: new Float64Array(2),
    directions: () => new Float64Array(24).map((_, k) => +[0, 13, 23].includes(k)),
  });
  sum.use(Float64Array.of(...R.to1DArray(), ...M.to1DArray(), 7, 5, 1, 2));
  return sum;
}

test("products and measures are those of the assembled matrices, whichever sum was used last", () => {
  const x = Float64Array.of(1, -2, 0.5);
  const [force, inertia] = [new Float64Array(3), new Float64Array(3)];
  const [one, other] = [blockSum(), blockSum()];
  one.apply(force, inertia, x, true);
  const [exactForce, exactInertia] = [stiffness, summed(M)].map((matrix) =>
    matrix.mmul(Matrix.columnVector(x)),
  );
  expectClose([...force, ...inertia], [...exactForce.to1DArray(), ...exactInertia.to1DArray()], 1e-14);
  const [energy, mass, , , , , ...momenta] = other.measure(x);
  expectClose(
    [energy, mass, ...momenta],
    [...[exactForce, exactInertia].map((y) => y.dot(Matrix.columnVector(x))), 2, -30.5, 0, 0, 0, -5],
    1e-14,
  );
});

test("assembly gives the matrix", () => {
  const matrix = new Float64Array(9);
  blockSum().assemble(matrix, new Float64Array(6), Int32Array.of(0, 3, 0, 3), Float64Array.of(1, 1));
  expectClose(matrix, stiffness.to1DArray(), 1e-14);
});
