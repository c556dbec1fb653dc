import type { RefObject } from "preact";
import { useRef, useState } from "preact/hooks";
import { Faults } from "./answer/Faults";
import { BuildPane } from "./builder/BuildPane";
import { leastScale } from "./builder/Drawing";
import { Editor, type EditorHandle } from "./editor/Editor";
import { marksOf, spotOf } from "./editor/marks";
import { AnswerPane } from "./question/AnswerPane";
import fields from "./question/fields.json";
import { fieldNamed } from "./question/QuestionForm";
import { drawingOf } from "./question/questionOf";
import type { FieldName } from "./question/views";
import { Attachments } from "./shell/Attachments";
import { useWidth } from "./shell/useWidth";
import type { Fault } from "./solver/protocol";
import { useAnswer, withPlaceholders } from "./solver/useAnswer";
import type { Desk } from "./work/useWork";

interface Props {
  desk: Desk;
  editor: RefObject<EditorHandle | null>;
  onHistory: (canUndo: boolean, canRedo: boolean) => void;
  onConvert: () => void;
}

const panes = { text: "Text", drawing: "Drawing", answer: "Answer" };

const drawingPadding = 20;

/** One work as its text, its drawing and its answer. A narrow screen shows one or two of them at a time. */
export function Panes({ desk, editor, onHistory, onConvert }: Props) {
  const { work, change } = desk;
  const [pane, setPane] = useState("answer");
  const [large, setLarge] = useState<string>();
  const drawingPane = useRef<HTMLElement>(null);
  const drawing = useAnswer(drawingOf(work, Math.round(useWidth(drawingPane, drawingPadding) / leastScale)));
  const facts = withPlaceholders(drawing).find((piece) => piece.facts)?.facts;
  const warnings = drawing.pieces.flatMap((piece) => piece.faults ?? []);
  const marks = [...marksOf(drawing.faults, work.name, "error"), ...marksOf(warnings, work.name, "warning")];
  const setText = (text: string) => change({ text });

  function wayTo(fault: Fault) {
    const spot = spotOf(fault, work.name);
    if (spot) {
      const go = () => {
        setPane("text");
        setLarge(undefined);
        setTimeout(() => editor.current?.goTo(spot));
      };
      return { label: `Line ${spot.line}`, go };
    }

    const name = fault.place === undefined ? fault.remedies.find(fieldNamed) : undefined;
    const go = name === undefined ? undefined : fieldNamed(name);
    return go && { label: `Go to “${fields[name as FieldName].label}”`, go };
  }

  const classOf = (name: string) => `pane ${name} ${large === name ? "large" : ""}`;
  const enlarge = (name: string, what: string) => {
    const label = large === name ? "Show all panes" : `Enlarge the ${what}`;
    return (
      <button class="enlarge" aria-label={label} title={label} onClick={() => setLarge(large === name ? undefined : name)}>
        {large === name ? label : "⤢"}
      </button>
    );
  };

  return (
    <main class="panes" data-pane={pane} data-large={large}>
      <div class="switcher" role="group" aria-label="What to show">
        {Object.entries(panes).map(([key, label]) => (
          <button key={key} value={key} aria-pressed={key === pane} onClick={() => setPane(key)}>
            {label}
          </button>
        ))}
      </div>
      <section class="pane text" aria-label="Text">
        <h2 class="unseen">Text</h2>
        <Attachments work={work} onChange={change} />
        <Editor text={work.text} onChange={setText} marks={marks} handle={editor} onHistory={onHistory} />
        <div class="under-text">
          <Faults faults={drawing.faults} kind="error" wayTo={wayTo} />
          <Faults faults={warnings} kind="warning" wayTo={wayTo} />
        </div>
      </section>
      <section class={classOf("build")} aria-label="Drawing" ref={drawingPane}>
        <h2 class="unseen">Drawing</h2>
        {enlarge("build", "drawing")}
        <BuildPane text={work.text} drawing={drawing} onChange={setText} onConvert={onConvert} />
      </section>
      <section class={classOf("results")} aria-label="Results">
        <h2 class="unseen">Results</h2>
        <AnswerPane desk={desk} facts={facts} wayTo={wayTo} />
        {enlarge("results", "results")}
      </section>
    </main>
  );
}
