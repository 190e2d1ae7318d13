function rowProduct(rows: Float64Array, i: number, j: number, width: number): number {
  let sum = 0;
  for (let k = 0; k < width; k++) sum += rows[i * width + k] * rows[j * width + k];
  return sum;
}

function addRow(rows: Float64Array, to: number, factor: number, from: number, width: number): void {
  for (let k = 0; k < width; k++) rows[to * width + k] += factor * rows[from * width + k];
}

/**
 * Static condensation in square-root form, which does not lose the bending of a beam that is stiff in shear.
 * Row i of `strains` (overwritten) holds weighted strains of function i, the first `ends` being end functions.
 * Returns new functions as rows in the old ones: inner ones orthonormal in strain energy, and end ones
 * orthogonal to them; and B, with BᵀB the stiffness of the new end functions.
 */
export function condense(strains: Float64Array, size: number, ends: number) {
  const width = strains.length / size;
  const functions = new Float64Array(size * size);
  for (let i = 0; i < size; i++) functions[i * size + i] = 1;
  for (let j = ends; j < size; j++) {
    const scale = 1 / Math.sqrt(rowProduct(strains, j, j, width));
    for (let k = 0; k < width; k++) strains[j * width + k] *= scale;
    for (let k = 0; k < size; k++) functions[j * size + k] *= scale;
    for (let i = 0; i < size; i++) {
      if (i >= ends && i <= j) continue;
      const overlap = rowProduct(strains, i, j, width);
      addRow(strains, i, -overlap, j, width);
      addRow(functions, i, -overlap, j, size);
    }
  }
  return { functions, strains: triangulate(strains, ends, width) };
}

/** The far end's functions span all the strains, since any motion of the near end can be made rigid. */
function triangulate(strains: Float64Array, ends: number, width: number): Float64Array {
  const rows: number[] = [];
  const original = Array.from({ length: ends }, (_, i) => rowProduct(strains, i, i, width));
  for (let j = ends / 2; j < ends; j++) {
    const energy = rowProduct(strains, j, j, width);
    if (!(energy > 1e-24 * original[j])) continue;
    for (let i = 0; i < ends; i++) {
      const overlap = i >= ends / 2 && i < j ? 0 : rowProduct(strains, i, j, width);
      rows.push(overlap / Math.sqrt(energy));
      if (i !== j) addRow(strains, i, -overlap / energy, j, width);
    }
  }
  return Float64Array.from(rows);
}
