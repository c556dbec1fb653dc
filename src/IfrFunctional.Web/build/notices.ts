import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { project, repository } from "./folders";

/** The licences of all that the page holds. Those of the scripts are read from the packages that were bundled. */
export function notices(bundled: string[]): string {
  const packages = new Set(bundled.flatMap((path) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  const ofScripts = [...packages].sort().map((folder) => {
    const licence = readdirSync(join(project, folder)).find((name) => /^licen[cs]e/i.test(name));
    if (licence === undefined) throw new Error(`${folder} has no licence file.`);
    return `${folder.replace(/.*node_modules\//, "")}\n\n${readFileSync(join(project, folder, licence), "utf8")}`;
  });
  const ofLibrary = ["LICENSE", "src/IfrFunctional.Cli/THIRD-PARTY-NOTICES.txt"].map((path) =>
    readFileSync(join(repository, path), "utf8"),
  );
  return [...ofLibrary, ...ofScripts].join(`\n${"-".repeat(80)}\n\n`);
}
