import { useId } from "preact/hooks";

interface Props {
  label: string;
  value: string;
  options: { key: string; label: string }[];
  onChoose: (key: string) => void;
}

export function Choice({ label, value, options, onChoose }: Props) {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select id={id} value={value} onChange={(event) => onChoose(event.currentTarget.value)}>
        {options.map((option) => (
          <option key={option.key} value={option.key}>
            {option.label}
          </option>
        ))}
      </select>
    </div>
  );
}
