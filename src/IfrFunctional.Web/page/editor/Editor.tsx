import { isolateHistory, redo, redoDepth, undo, undoDepth } from "@codemirror/commands";
import { setDiagnostics } from "@codemirror/lint";
import { Compartment } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { languageOf } from "../work/languages";
import { basics, support } from "./extensions";
import { diagnosticOf, type Mark, rangeOf, type Spot } from "./marks";

export interface EditorHandle {
  undo: () => void;
  redo: () => void;
  goTo: (spot: Spot) => void;
}

interface Props {
  /** A text that differs from the editor's becomes an edit, which can be undone like any other. */
  text: string;
  onChange: (text: string) => void;
  marks?: Mark[];
  label?: string;
  handle?: RefObject<EditorHandle | null>;
  onHistory?: (canUndo: boolean, canRedo: boolean) => void;
}

const languageSlot = new Compartment();

export function Editor(props: Props) {
  const { text, marks = [], label = "The model's text", handle } = props;
  const language = languageOf(text);
  const holder = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(undefined);
  const latest = useRef(props);
  latest.current = props;

  useLayoutEffect(() => {
    const listener = EditorView.updateListener.of(({ docChanged, state }) => {
      if (!docChanged) return;
      latest.current.onHistory?.(undoDepth(state) > 0, redoDepth(state) > 0);
      if (state.doc.toString() !== latest.current.text) latest.current.onChange(state.doc.toString());
    });
    const attributes = EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" });
    const view = new EditorView({
      doc: text,
      parent: holder.current ?? undefined,
      extensions: [basics, languageSlot.of([]), attributes, listener],
    });
    editor.current = view;
    if (handle) handle.current = { undo: () => undo(view), redo: () => redo(view), goTo: (spot) => select(view, spot) };
    return () => view.destroy();
  }, []);

  useLayoutEffect(() => editor.current && replaceText(editor.current, text), [text]);
  useLayoutEffect(() => editor.current?.dispatch({ effects: languageSlot.reconfigure(support(language)) }), [language]);
  useLayoutEffect(() => {
    const view = editor.current;
    view?.dispatch(
      setDiagnostics(
        view.state,
        marks.map((mark) => diagnosticOf(mark, view.state.doc)),
      ),
    );
  }, [JSON.stringify(marks)]);

  return <div class="editor" ref={holder} />;
}

function select(view: EditorView, spot: Spot) {
  const { from, to } = rangeOf(spot, view.state.doc);
  view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
  view.focus();
}

/** Changes only the stretch that differs, and brings it into view. */
function replaceText(view: EditorView, text: string) {
  const old = view.state.doc.toString();
  if (old === text) return;

  const shorter = Math.min(old.length, text.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old[head] === text[head]) head++;
  while (head + tail < shorter && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  view.dispatch({
    changes: { from: head, to: old.length - tail, insert: text.slice(head, text.length - tail) },
    annotations: isolateHistory.of("full"),
    effects: EditorView.scrollIntoView(head),
  });
}
