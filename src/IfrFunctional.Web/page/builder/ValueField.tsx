import { helpAt, type Path, takes } from "../editor/schema";
import { TextInput } from "../shell/TextInput";
import { CornerEditor } from "./CornerEditor";
import { cornersOf, textOf, widened } from "./corners";
import type { Session } from "./session";
import { setValue, textAt } from "./values";

interface Props {
  session: Session;
  path: Path;
  label?: string;
  example?: string;
}

const isChance = (key: string) => /reliability|coverage|beta|dormancy|probability|^(dc|ptc|leak)$/.test(key);

/** One value of the model: its text, and its corners where it has any. */
export function ValueField({ session, path, label, example }: Props) {
  const key = String(path.at(-1));
  const text = textAt(session.model, session.text, path);
  const help = helpAt(path);
  const set = (value: string) => session.edit((model) => setValue(model, path, value.trim()));
  if (text === undefined) return <p class="aside">“{key}” takes several lines. Change it in the text.</p>;

  const mayBeFuzzy = takes(path, "number") && !/interval|first-test/.test(key);
  const corners = mayBeFuzzy ? cornersOf(text) : undefined;
  const most = isChance(key) ? 1 : Infinity;
  return (
    <div class="value">
      <div class="row">
        <TextInput label={label ?? key} value={text} example={example} help={path[0] === "parameters" ? undefined : help} onCommit={set} />
        {corners?.inner.length === 1 && (
          <button aria-label={`Give ${key} a range`} onClick={() => set(textOf(widened(corners, most)))}>
            Give it a range
          </button>
        )}
      </div>
      {corners && corners.inner.length > 1 && <CornerEditor corners={corners} most={most} onChange={(next) => set(textOf(next))} />}
    </div>
  );
}
