import { useId } from "preact/hooks";
import type { FieldProps } from "./Field";

type Row = [name: string, value: string];

function rowOf(line: string): Row {
  const at = line.lastIndexOf("=");
  return at < 0 ? [line, ""] : [line.slice(0, at), line.slice(at + 1)];
}

/** Names with values, as `name=value` on each line of the value. A blank row follows the last whole one. */
export function SettingsField({ label, value, example, facts, onChange }: FieldProps) {
  const suggestions = useId();
  const written = value.split("\n").filter(Boolean).map(rowOf);
  const rows: Row[] = written.every((row) => row.every(Boolean)) ? [...written, ["", ""]] : written;
  const set = (i: number, row: Row) =>
    onChange(
      rows
        .with(i, row)
        .filter((each) => each.some(Boolean))
        .map((each) => each.join("="))
        .join("\n"),
    );
  const typed = { spellcheck: false, autocomplete: "off" };
  return (
    <fieldset>
      <legend>{label}</legend>
      {rows.map(([name, text], i) => (
        <div class="row setting" key={i}>
          <input
            {...typed}
            aria-label={`${label}: name ${i + 1}`}
            list={suggestions}
            placeholder={i > 0 ? "and another name" : `such as ${facts?.settings[0]?.name ?? "pump.count"}`}
            value={name}
            onInput={(event) => set(i, [event.currentTarget.value, text])}
          />
          =
          <input
            {...typed}
            aria-label={`${label}: value ${i + 1}`}
            placeholder={example}
            value={text}
            onInput={(event) => set(i, [name, event.currentTarget.value])}
          />
        </div>
      ))}
      <datalist id={suggestions}>
        {facts?.settings.map((setting) => (
          <option key={setting.name} value={setting.name} />
        ))}
      </datalist>
    </fieldset>
  );
}
