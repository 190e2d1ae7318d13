// The licences of other people's code, for the builds that embed it.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export const NOTICES = "THIRD-PARTY-NOTICES.txt";

/** The licence and notice files of the package in a folder, under its name. */
export function noticeOf(folder) {
  const read = (file) => readFileSync(join(folder, file), "utf8").trim();
  const { name, version, license } = JSON.parse(read("package.json"));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  if (files.length === 0) throw new Error(`${name} has no licence file to ship, so it cannot be bundled.`);
  return `===== ${name} ${version} (${license}) =====\n\n${files.map(read).join("\n\n")}\n\n`;
}

/** The notices of the packages that have code in a bundle, from esbuild's metafile. */
export function noticesOfBundle({ outputs }) {
  const folders = Object.values(outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .flatMap(([path]) => path.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []);
  return [...new Set(folders)].sort().map(noticeOf).join("");
}
