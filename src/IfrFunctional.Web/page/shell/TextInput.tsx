import { useId, useState } from "preact/hooks";

interface Props {
  label: string;
  value: string;
  example?: string;
  help?: string;
  /** Called with Enter, and on leaving the field. */
  onCommit: (value: string) => void;
}

export function TextInput({ label, value, example, help, onCommit }: Props) {
  const id = useId();
  const [draft, setDraft] = useState<string>();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <input
        id={id}
        value={draft ?? value}
        placeholder={example}
        spellcheck={false}
        autocomplete="off"
        aria-describedby={help && `${id}-help`}
        onInput={(event) => setDraft(event.currentTarget.value)}
        onChange={(event) => {
          setDraft(undefined);
          if (event.currentTarget.value !== value) onCommit(event.currentTarget.value);
        }}
        onBlur={() => setDraft(undefined)}
      />
      {help && <small id={`${id}-help`}>{help}</small>}
    </div>
  );
}
