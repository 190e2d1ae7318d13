/** Splits an ascending list wherever two neighbours are not close. */
export function runs<Item>(items: readonly Item[], close: (a: Item, b: Item) => boolean): Item[][] {
  const groups: Item[][] = [];
  items.forEach((item, i) =>
    i > 0 && close(items[i - 1], item) ? groups[groups.length - 1].push(item) : groups.push([item]),
  );
  return groups;
}
