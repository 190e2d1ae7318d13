/** Many lists in one array: list i is items[start[i]..start[i+1]−1]. */
export interface Lists {
  readonly start: Int32Array;
  readonly items: Int32Array;
}

/** List g holds, in ascending order, each i with group[i] = g. A negative group is left out. */
export function groupIndices(group: Int32Array, groups: number): Lists {
  const start = new Int32Array(groups + 1);
  for (let i = 0; i < group.length; i++) if (group[i] >= 0) start[group[i]]++;
  for (let g = 0; g < groups; g++) start[g + 1] += start[g];
  const items = new Int32Array(start[groups]);
  for (let i = group.length - 1; i >= 0; i--) if (group[i] >= 0) items[--start[group[i]]] = i;
  return { start, items };
}

/** The place of each of 0..count−1 in `order`, or −1. */
export function ranksOf(order: Int32Array, count: number): Int32Array {
  const rank = new Int32Array(count).fill(-1);
  for (let i = 0; i < order.length; i++) rank[order[i]] = i;
  return rank;
}
