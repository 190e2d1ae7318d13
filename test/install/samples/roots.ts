import { allRoots, type MultipleRoot } from "@eigenframe/roots";

const roots: MultipleRoot[] = allRoots((x) => x.sin().times(x.sin()), { from: 1, to: 10 });
console.log(JSON.stringify(roots));
