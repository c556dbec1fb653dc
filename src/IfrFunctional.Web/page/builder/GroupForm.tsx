import { useState } from "preact/hooks";
import { isScalar } from "yaml";
import { wordOf } from "../editor/places";
import type { Path } from "../editor/schema";
import { Choice } from "../shell/Choice";
import { definedNames, dialectOf, groupAt, ownerOf } from "./model";
import { entriesOf, nodeAt } from "./nodes";
import type { Session } from "./session";
import { addMember, groupMembers, removeMember, setRule } from "./structure";
import { ValueField } from "./ValueField";

/** A block or a gate: its rule, and its members, of which some can be grouped. */
export function GroupForm({ session, path }: { session: Session; path: Path }) {
  const { model, edit, select } = session;
  const [ticks, setTicks] = useState({ text: "", places: [] as number[] });
  const ticked = ticks.text === session.text ? ticks.places : [];
  const [dialect, group] = [dialectOf(model), groupAt(model, path)];
  if (!group)
    return isScalar(nodeAt(model, path)) ? null : (
      <p class="aside">Pick its parts in the drawing. How they are joined is changed in the text.</p>
    );

  const isKnown = dialect.rules.some((rule) => rule.key === group.rule);
  const labels = group.members.items.map((member, i) => captionOf(session, member, [...group.membersPath, i]));
  const others = definedNames(model).filter((name) => !labels.includes(name) && name !== path[1]);
  const tick = (i: number) => setTicks({ text: session.text, places: ticked.includes(i) ? ticked.filter((j) => j !== i) : [...ticked, i] });

  function choose(key: string) {
    const rule = dialect.rules.find((each) => each.key === key);
    if (rule) edit((tree) => setRule(tree, path, rule));
  }

  return (
    <>
      {isKnown ? <Choice label="Rule" value={group.rule} options={dialect.rules} onChoose={choose} /> : <p>Its rule is “{group.rule}”.</p>}
      {group.k && <ValueField session={session} path={[...group.membersPath.slice(0, -1), "k"]} />}
      <ul class="members" aria-label="Members">
        {group.members.items.map((member, i) => {
          const [label = "", place] = [labels[i], [...group.membersPath, i]];
          return (
            <li key={i}>
              <input type="checkbox" aria-label={`Tick ${label}`} checked={ticked.includes(i)} onChange={() => tick(i)} />
              <button class="link" onClick={() => select(isScalar(member) ? { name: ownerOf(label) } : { path: place })}>
                {label}
              </button>
              <button class="quiet" aria-label={`Take ${label} out`} onClick={() => edit((tree) => removeMember(tree, place))}>
                ×
              </button>
            </li>
          );
        })}
      </ul>
      <div class="row">
        <button onClick={() => edit((tree) => addMember(tree, path))}>Add a new {dialect.part}</button>
        <button disabled={ticked.length === 0} onClick={() => edit((tree) => groupMembers(tree, path, ticked))}>
          Group the ticked
        </button>
        {others.length > 0 && (
          <select
            aria-label="Add a part that the model has"
            value=""
            onChange={(event) => edit((tree) => void addMember(tree, path, event.currentTarget.value))}
          >
            <option value="">Use one again…</option>
            {others.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        )}
      </div>
    </>
  );
}

/** A member's name, or for a group that has none its rule and what it holds. */
function captionOf(session: Session, member: unknown, path: Path): string {
  if (isScalar(member)) return wordOf(member);
  const inner = groupAt(session.model, path)?.members.items.map((each) => wordOf(each) || "…");
  return wordOf(entriesOf(member)[0]?.key) + (inner ? ` (${inner.join(", ")})` : "");
}
