type Group = Readonly<Record<string, unknown>>;

/** Whether two objects hold identical values at every key, but where `mayDiffer` lets them pass. */
export function areAlike(
  a: Group,
  b: Group,
  mayDiffer: (key: string, a: unknown, b: unknown) => boolean,
): boolean {
  for (const key in b) if (!Object.hasOwn(a, key) && !mayDiffer(key, undefined, b[key])) return false;
  for (const key in a) if (a[key] !== b[key] && !mayDiffer(key, a[key], b[key])) return false;
  return true;
}
