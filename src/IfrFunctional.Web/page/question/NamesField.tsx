import type { FieldProps } from "./Field";

/** Any number of the model's parts, one to a line of the value. */
export function NamesField({ label, value, facts, onChange }: FieldProps) {
  const names = value.split("\n").filter(Boolean);
  const set = (list: string[]) => onChange(list.join("\n"));
  return (
    <fieldset>
      <legend>{label}</legend>
      <div class="row">
        {names.map((name) => (
          <span class="chip" key={name}>
            {name}
            <button class="quiet" aria-label={`Take ${name} out of ${label}`} onClick={() => set(names.filter((each) => each !== name))}>
              ×
            </button>
          </span>
        ))}
        <select aria-label={`Add to ${label}`} value="" onChange={(event) => set([...names, event.currentTarget.value])}>
          <option value="">{names.length > 0 ? "Add…" : "Choose…"}</option>
          {facts?.parts
            .filter((part) => !names.includes(part))
            .map((part) => (
              <option key={part}>{part}</option>
            ))}
        </select>
      </div>
    </fieldset>
  );
}
