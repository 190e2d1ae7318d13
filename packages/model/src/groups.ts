/** Labels items so that linked ones share a label. Labels count from 0 in order of first appearance. */
export function connectedGroups(count: number, links: Iterable<readonly number[]>): Int32Array {
  const parent = new Int32Array(count);
  for (let i = 0; i < count; i++) parent[i] = i;
  const root = (item: number) => {
    for (; parent[item] !== item; item = parent[item]) parent[item] = parent[parent[item]];
    return item;
  };
  for (const link of links) {
    for (let i = 1; i < link.length; i++) {
      const a = root(link[0]);
      const b = root(link[i]);
      parent[Math.max(a, b)] = Math.min(a, b);
    }
  }
  const labels = new Int32Array(count);
  for (let i = 0, next = 0; i < count; i++) labels[i] = root(i) === i ? next++ : labels[root(i)];
  return labels;
}

/** The items that carry each label. */
export function itemsByLabel(labels: Int32Array): number[][] {
  const groups: number[][] = [];
  labels.forEach((label, item) => (groups[label] ??= []).push(item));
  return groups;
}
