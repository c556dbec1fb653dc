import { Choice } from "../shell/Choice";
import type { Facts, Fields } from "../solver/protocol";
import { allKept } from "../work/shelf";
import { titleOf, type Work } from "../work/work";
import { Field } from "./Field";
import fields from "./fields.json";
import { budgetFields, filled, readingFields } from "./questionOf";
import { type FieldName, viewNamed } from "./views";

interface Props {
  work: Work;
  id?: string;
  facts?: Facts;
  onFields: (fields: Fields) => void;
}

/** Puts the cursor in a field, wherever it is folded away. False if the view has none of that name. */
export function fieldNamed(name: string): (() => void) | undefined {
  const field = document.querySelector(`[data-field="${CSS.escape(name)}"]`);
  if (!field) return undefined;
  return () => {
    field.closest("details")?.setAttribute("open", "");
    field.querySelector<HTMLElement>("input, select, textarea")?.focus();
  };
}

export function QuestionForm({ work, id, facts, onFields }: Props) {
  const view = viewNamed(work.view);
  const more = [...view.more, ...readingFields(work), ...budgetFields];
  const inUse = Object.keys(filled(work, more)).map((name) => fields[name as FieldName].label);
  const rivals = view.key === "compare" ? allKept().filter((kept) => kept.id !== id) : [];
  const field = (name: FieldName, showsHelp: boolean) => (
    <Field
      key={name}
      name={name}
      value={work.fields[name] ?? ""}
      facts={facts}
      showsHelp={showsHelp}
      onChange={(text) => onFields({ [name]: text })}
    />
  );
  return (
    <div class="question">
      {view.purpose && <p class="aside">{view.purpose}</p>}
      <div class="fields">
        {view.main.map((name) => field(name, false))}
        {view.key === "compare" && (
          <Choice
            label="Second model"
            value={rivals.find((kept) => kept.id === work.fields.Rival)?.id ?? ""}
            options={[{ key: "", label: "this one" }, ...rivals.map((kept) => ({ key: kept.id, label: titleOf(kept.work) }))]}
            onChoose={(key) => onFields({ Rival: key })}
          />
        )}
      </div>
      <details>
        <summary>More{inUse.length > 0 && <b> (in use: {inUse.join(", ")})</b>}</summary>
        <div class="fields roomier">{more.map((name) => field(name, true))}</div>
      </details>
    </div>
  );
}
