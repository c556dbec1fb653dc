import { useState } from "preact/hooks";
import type { LiveAnswer } from "../solver/useAnswer";
import { languageOf } from "../work/languages";
import { Drawing } from "./Drawing";
import { Inspector } from "./Inspector";
import type { Selection } from "./session";

interface Props {
  text: string;
  drawing: LiveAnswer;
  onChange: (text: string) => void;
  onConvert: () => void;
}

/** A longer text is not parsed again at each keystroke, which would make typing lag. */
const longestText = 60_000;

export function BuildPane({ text, drawing, onChange, onConvert }: Props) {
  const [selection, setSelection] = useState<Selection>();
  const isYaml = languageOf(text) === "yaml";
  const hasForms = isYaml && text.length <= longestText;
  const pick = (name?: string) => setSelection(name === undefined ? undefined : { name });
  return (
    <>
      <Drawing
        answer={drawing}
        selected={selection && "name" in selection ? selection.name : undefined}
        onPick={hasForms ? pick : undefined}
      />
      {hasForms && <Inspector text={text} onChange={onChange} selection={selection} onSelect={setSelection} />}
      {isYaml && !hasForms && <p class="aside">This model is too long for the forms. Change it in the text.</p>}
      {!isYaml && (
        <div class="inspector">
          <p>The forms work on a model file in YAML. This one can be changed as text.</p>
          <button onClick={onConvert}>Make a copy in YAML</button>
        </div>
      )}
    </>
  );
}
