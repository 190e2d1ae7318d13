/** The first of the items whose size is greatest. There must be one at least. */
export const largestOf = <Item>(items: readonly Item[], sizeOf: (item: Item) => number): Item =>
  items.reduce((best, item) => (sizeOf(item) > sizeOf(best) ? item : best));
