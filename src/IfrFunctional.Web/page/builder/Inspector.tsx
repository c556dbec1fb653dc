import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { type Document, isMap } from "yaml";
import { parsed } from "../editor/places";
import type { Path } from "../editor/schema";
import { TextInput } from "../shell/TextInput";
import { ComponentForm } from "./ComponentForm";
import { GroupForm } from "./GroupForm";
import { definedNames, dialectOf, holderOf, namesIn, Refusal, takesPart, usesOf } from "./model";
import { nodeAt } from "./nodes";
import { rewritten } from "./rewrite";
import type { Selection, Session } from "./session";
import { addBeside, removeMember, removePart, rename } from "./structure";
import { WholeForm } from "./WholeForm";

interface Props {
  text: string;
  onChange: (text: string) => void;
  selection: Selection;
  onSelect: (selection: Selection) => void;
}

/** The form of the part that is selected. All that it does is change the text. */
export function Inspector({ text, onChange, selection, onSelect }: Props) {
  const model = useMemo(() => parsed(text), [text]);
  const [complaint, setComplaint] = useState<string>();
  const heading = useRef<HTMLHeadingElement>(null);
  const hadFocus = useRef(false);
  const picked = present(model, selection);
  const key = JSON.stringify(picked ?? null);

  // The control that was used is gone with the old form, so the keyboard starts at the new one.
  useLayoutEffect(() => {
    if (hadFocus.current && document.activeElement === document.body) heading.current?.focus({ preventScroll: true });
    hadFocus.current = false;
    setComplaint(undefined);
  }, [key]);

  if (model.errors.length > 0 || !isMap(model.contents)) return <p class="aside">The forms come back once the text is mended.</p>;

  function select(next: Selection) {
    hadFocus.current = true;
    onSelect(next);
  }

  function edit(change: (model: Document) => unknown) {
    try {
      let made: unknown;
      onChange(rewritten(text, (tree) => (made = change(tree))));
      if (typeof made === "string") select({ name: made });
      setComplaint(undefined);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      setComplaint(error.message);
    }
  }

  const session: Session = { text, model, edit, select };
  const dialect = dialectOf(model);
  const name = picked && "name" in picked ? picked.name : undefined;
  const isComponent = name !== undefined && namesIn(model, "components").includes(name);
  const place = !picked ? [dialect.whole] : "path" in picked ? picked.path : usesOf(model, picked.name).find(takesPart);
  const holder = picked && place && holderOf(model, place);

  function remove() {
    edit((tree) => (name === undefined ? removeMember(tree, place ?? []) : removePart(tree, name)));
  }

  function renamed(newName: string) {
    edit((tree) => {
      rename(tree, name ?? "", newName.trim());
      return newName.trim();
    });
  }

  return (
    <div class="inspector" key={key}>
      <div class="row heading">
        <h3 ref={heading} tabIndex={-1}>
          {name ?? (picked ? `A ${dialect.group} with no name` : "The whole model")}
        </h3>
        {holder && holder.length > 1 && (
          <button class="link" onClick={() => select(selectionAt(holder))}>
            Its {dialect.group}
          </button>
        )}
        {picked && (
          <button class="link" onClick={() => select(undefined)}>
            The whole model
          </button>
        )}
      </div>
      <div class="row">
        {place &&
          nodeAt(model, place) !== undefined &&
          dialect.adding.map((label, i) => (
            <button key={label} onClick={() => edit((tree) => addBeside(tree, place, dialect.rules[i] ?? dialect.rules[0]))}>
              {label}
            </button>
          ))}
        {picked && <button onClick={remove}>Remove</button>}
      </div>
      <div role="alert">{complaint && <p class="faults error">{complaint}</p>}</div>
      {name !== undefined && <TextInput label="Name" value={name} onCommit={renamed} />}
      {!picked ? (
        <WholeForm session={session} />
      ) : isComponent ? (
        <ComponentForm session={session} name={name} />
      ) : (
        <GroupForm session={session} path={"path" in picked ? picked.path : [dialect.section, picked.name]} />
      )}
    </div>
  );
}

/** An edit or an undo may have taken the selected part away. */
function present(model: Document, selection: Selection): Selection {
  // A box such as "pump (common cause)" belongs to the part that it is named after.
  if (selection && "name" in selection && !definedNames(model).includes(selection.name) && selection.name.endsWith(")")) {
    return present(model, { name: selection.name.replace(/ ?\([^(]*\)$|\)$/, "") });
  }

  const exists = selection && ("name" in selection ? definedNames(model).includes(selection.name) : isMap(nodeAt(model, selection.path)));
  return exists ? selection : undefined;
}

const selectionAt = (path: Path): Selection => (path.length === 2 ? { name: String(path[1]) } : { path });
