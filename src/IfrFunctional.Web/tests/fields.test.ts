import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { it } from "node:test";
import { repository } from "../build/folders";
import fields from "../page/question/fields.json";

it("the page has words for every remedy of the library", () => {
  const source = readFileSync(join(repository, "src/IfrFunctional.Core/Remedy.cs"), "utf8");
  const remedies = [...source.matchAll(/static Remedy (\w+) \{ get; \}/g)].map(([, name = ""]) => name);
  assert.ok(remedies.includes("Times"));
  assert.deepEqual(
    remedies.filter((name) => !(name in fields)),
    [],
  );
});
