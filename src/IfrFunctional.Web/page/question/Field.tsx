import { useId } from "preact/hooks";
import type { Facts } from "../solver/protocol";
import fields from "./fields.json";
import { NamesField } from "./NamesField";
import { SettingsField } from "./SettingsField";
import type { FieldName } from "./views";

export interface FieldProps {
  label: string;
  value: string;
  example?: string;
  facts?: Facts;
  onChange: (value: string) => void;
}

type Props = Omit<FieldProps, "label" | "example"> & { name: FieldName; showsHelp: boolean };

/** One field of a question, as fields.json describes it. */
export function Field({ name, showsHelp, ...rest }: Props) {
  const { label, kind, example, help }: { label: string; kind: string; example?: string; help?: string } = fields[name];
  const { value, facts, onChange } = rest;
  const id = useId();
  const control = { id, title: showsHelp ? undefined : help, "aria-describedby": showsHelp ? `${id}-help` : undefined };
  const typed = { ...control, value, spellcheck: false, placeholder: example, autocomplete: "off" };
  const isList = kind === "settings" || kind === "parts";
  return (
    <div class={`field ${kind}`} data-field={name}>
      {kind === "switch" && (
        <input
          {...control}
          type="checkbox"
          checked={value !== ""}
          onChange={(event) => onChange(event.currentTarget.checked ? "on" : "")}
        />
      )}
      {!isList && <label for={id}>{label}</label>}
      {(kind === "text" || kind === "notation") && <input {...typed} onInput={(event) => onChange(event.currentTarget.value)} />}
      {kind === "lines" && <textarea {...typed} rows={2} onInput={(event) => onChange(event.currentTarget.value)} />}
      {kind === "measure" && (
        <select {...control} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
          {[...new Set(["", ...(facts?.measures ?? []), value])].map((measure) => (
            <option key={measure} value={measure}>
              {measure || "the usual"}
            </option>
          ))}
        </select>
      )}
      {kind === "settings" && <SettingsField {...rest} label={label} example={example} />}
      {kind === "parts" && <NamesField {...rest} label={label} />}
      {showsHelp && <small id={`${id}-help`}>{help}</small>}
    </div>
  );
}
