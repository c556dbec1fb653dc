// The command, which the page is held to.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { repository } from "../build/folders";
import type { Exhibit } from "../page/gallery/exhibits";

/** IFR_COMMAND names a native build, which starts much sooner than that of `dotnet build`. */
export async function ifr(...args: string[]): Promise<string> {
  const built = join(repository, "src/IfrFunctional.Cli/bin/Debug/net10.0/ifr.dll");
  const [program, ...first] = process.env.IFR_COMMAND ? [process.env.IFR_COMMAND] : ["dotnet", built];
  return (await promisify(execFile)(program, [...first, ...args], { cwd: repository, maxBuffer: 1e8 })).stdout;
}

export const argumentsOf = ({ path, work }: Exhibit) => [
  path,
  ...work.tables.flatMap((table) => ["--data", path.replace(work.name, table.name)]),
  ...(work.fields.Sequences ? ["--sequences"] : []),
];

/** The browser has another exp and log, so the last digits may differ. */
const tolerance = 1e-9;

/** Holds every number, and the shape, of one JSON value to another's. Notes differ, since they name fields and not flags. */
export function assertSameNumbers(actual: unknown, expected: unknown, path = ""): number {
  if (typeof actual === "number" && typeof expected === "number") {
    assert.ok(Math.abs(actual - expected) <= tolerance * Math.abs(expected), `${path} is ${actual}, and the command has ${expected}`);
    return 1;
  }

  if (typeof actual !== "object" || typeof expected !== "object" || !actual || !expected) {
    assert.equal(actual, expected, path);
    return 0;
  }

  assert.deepEqual(Object.keys(actual), Object.keys(expected), path);
  const members = Object.entries(expected).filter(([key]) => key !== "notes");
  return members.reduce((sum, [key, value]) => sum + assertSameNumbers(actual[key as keyof object], value, `${path}/${key}`), 0);
}
