import { useEffect, useState } from "preact/hooks";
import { AnswerView } from "../answer/AnswerView";
import { Editor } from "../editor/Editor";
import { type Mark, marksOf } from "../editor/marks";
import { Field } from "../question/Field";
import { QuestionForm } from "../question/QuestionForm";
import { drawingOf, filled, questionOf } from "../question/questionOf";
import type { Fields } from "../solver/protocol";
import { useAnswer, withPlaceholders } from "../solver/useAnswer";
import { packed } from "../work/link";
import { asWork, sourcesOf, type Work } from "../work/work";
import { numberView } from "./lessons";
import { useStored } from "./useStored";

interface Props {
  /** Where the student's changes are stored. */
  id: string;
  original: Work;
  /** A lesson has many models, so those in its text wait to be asked. */
  waits?: boolean;
}

interface Editing {
  work: Work;
  change: (change: Partial<Work>) => void;
}

/** A model or a number of a lesson, to be edited and solved where it stands. */
export function Trial({ id, original, waits }: Props) {
  const [changed, store] = useStored(id, asWork);
  const [isAsked, setAsked] = useState(!waits);
  const work = changed ?? original;
  const isNumber = work.view === numberView;
  const editing = { work, change: (change: Partial<Work>) => store({ ...work, ...change }) };
  const openInWorkbench = async () => (location.hash = `model=${await packed(work)}`);
  return (
    <div class="trial" role="group" aria-label={isNumber ? "A number to try" : work.name}>
      <div class="row title-row">
        <code class="grow">{isNumber ? "" : work.name}</code>
        {changed && <button onClick={() => store(undefined)}>Reset</button>}
        {!isNumber && <button onClick={() => void openInWorkbench()}>Open in the workbench</button>}
        {!isAsked && (
          <button class="primary" onClick={() => setAsked(true)}>
            Solve
          </button>
        )}
      </div>
      {isNumber ? <NumberTrial {...editing} /> : <ModelTrial {...editing} isAsked={isAsked} onEdit={() => setAsked(true)} />}
    </div>
  );
}

function ModelTrial({ work, change, isAsked, onEdit }: Editing & { isAsked: boolean; onEdit: () => void }) {
  const [marks, setMarks] = useState<Mark[]>([]);
  function edit(text: string) {
    change({ text });
    onEdit();
  }

  return (
    <>
      <Editor text={work.text} onChange={edit} marks={marks} label={`The text of ${work.name}`} />
      {isAsked && <Solved work={work} change={change} onMarks={setMarks} />}
    </>
  );
}

function Solved({ work, change, onMarks }: Editing & { onMarks: (marks: Mark[]) => void }) {
  const reading = useAnswer(drawingOf(work));
  const answer = useAnswer(questionOf(work));
  const facts = withPlaceholders(reading).find((piece) => piece.facts)?.facts;
  const marks = marksOf(reading.faults, work.name, "error");
  useEffect(() => onMarks(marks), [JSON.stringify(marks)]);
  return (
    <div class="solved">
      <QuestionForm work={work} facts={facts} onFields={(fields) => change({ fields: { ...work.fields, ...fields } })} />
      <AnswerView answer={answer} />
    </div>
  );
}

const numberFields = ["Cut", "Set"] as const;

function NumberTrial({ work, change }: Editing) {
  const answer = useAnswer({ view: numberView, model: sourcesOf(work), fields: filled(work, [...numberFields]) });
  const set = (fields: Fields) => change({ fields: { ...work.fields, ...fields } });
  return (
    <div class="solved">
      <div class="fields">
        <label class="field formula">
          Number or formula
          <input value={work.text} spellcheck={false} onInput={(event) => change({ text: event.currentTarget.value })} />
        </label>
        {numberFields.map((name) => (
          <Field key={name} name={name} value={work.fields[name] ?? ""} showsHelp={false} onChange={(text) => set({ [name]: text })} />
        ))}
      </div>
      <AnswerView answer={answer} />
    </div>
  );
}
