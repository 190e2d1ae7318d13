/** Modes that are less alike than this are not on one branch. */
const LEAST_LIKENESS = 0.2;

/** The branch of each mode in each of some lists, from 1. From one list to the next, the most alike are paired first. */
export function branchesOf<Mode>(
  lists: readonly (readonly Mode[])[],
  likeness: (modes: readonly Mode[], before: readonly Mode[]) => number[][],
): number[][] {
  const all: number[][] = [];
  let count = 0;
  lists.forEach((modes, at) => {
    const pairs: { value: number; i: number; j: number }[] = [];
    likeness(modes, lists[at - 1] ?? []).forEach((row, i) =>
      row.forEach((value, j) => value >= LEAST_LIKENESS && pairs.push({ value, i, j })),
    );
    const branches = modes.map(() => 0);
    for (const { i, j } of pairs.sort((a, b) => b.value - a.value)) {
      const branch = all[at - 1][j];
      if (branches[i] === 0 && !branches.includes(branch)) branches[i] = branch;
    }
    all.push(branches.map((branch) => branch || ++count));
  });
  return all;
}
