import { useState } from "preact/hooks";
import { isMap } from "yaml";
import { helpAt, keysAt, type Path } from "../editor/schema";
import { Choice } from "../shell/Choice";
import { nodeAt } from "./nodes";
import type { Session } from "./session";
import { ValueField } from "./ValueField";
import { kindOf, kinds, setKind, valuePaths } from "./values";

const idOf = (path: Path) => JSON.stringify(path);

/** How a component fails, and its values. */
export function ComponentForm({ session, name }: { session: Session; name: string }) {
  const [added, setAdded] = useState<Path[]>([]);
  const path = ["components", name];
  const kind = kindOf(session.model, name);
  const written = valuePaths(session.model, path).filter((each) => each.length > path.length);
  const isMissing = (each: Path) => nodeAt(session.model, each) === undefined;
  const shown = [...written, ...[[...path, "count"], ...added].filter(isMissing)];

  const ofKind =
    kind !== undefined && isMap(nodeAt(session.model, [...path, kind])) ? keysAt([...path, kind]).map((key) => [kind, key]) : [];
  const ofAny = ["cost", "common-cause", "dormancy", "capacity", "description"].filter((key) => keysAt(path).includes(key));
  const addable = [...ofKind, ...ofAny.map((key) => [key])]
    .map((keys) => [...path, ...keys])
    .filter((each) => isMissing(each) && !added.map(idOf).includes(idOf(each)) && !helpAt(each)?.startsWith("The same as"));

  function choose(key: string) {
    const chosen = kinds.find((each) => each.key === key);
    if (chosen) session.edit((model) => setKind(model, name, chosen));
    setAdded([]);
  }

  const others = kinds.some((each) => each.key === kind) ? [] : [{ key: kind ?? "", label: kind ?? "As its table says" }];
  return (
    <>
      <Choice label="How it fails" value={kind ?? ""} options={[...others, ...kinds]} onChoose={choose} />
      {shown.map((each) => (
        <ValueField
          key={idOf(each)}
          session={session}
          path={each}
          label={each.slice(each.length > 3 && each[2] === kind ? 3 : 2).join(": ")}
          example={each.at(-1) === "count" ? "1" : undefined}
        />
      ))}
      <Choice
        label="Add a value"
        value=""
        options={[{ key: "", label: "Choose…" }, ...addable.map((each) => ({ key: idOf(each), label: String(each.at(-1)) }))]}
        onChoose={(id) => setAdded([...added, ...addable.filter((each) => idOf(each) === id)])}
      />
    </>
  );
}
