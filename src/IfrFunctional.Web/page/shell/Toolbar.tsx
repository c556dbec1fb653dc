import { useRef } from "preact/hooks";
import { contents } from "../course/lessons";

export type DialogName = "gallery" | "save" | "link" | "help";

interface Props {
  title: string;
  onDialog: (dialog: DialogName) => void;
  onFiles: (files: File[]) => void;
  /** Each is missing where there is nothing to do. */
  undo?: () => void;
  redo?: () => void;
}

export function Toolbar({ title, onDialog, onFiles, undo, redo }: Props) {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <header class="toolbar">
      <h1>
        <svg class="own logo" viewBox="0 0 16 16" aria-hidden="true">
          <polyline class="nu" points="1,2 8,14 15,2" />
          <polyline class="mu" points="3,14 8,2 13,14" />
        </svg>
        ifr <span>{title}</span>
      </h1>
      <div class="row ways">
        <button class="primary" onClick={() => onDialog("gallery")}>
          Examples
        </button>
        <button onClick={() => (location.hash = `lesson=${contents}`)}>Course</button>
        <button title="A model, an Open-PSA or Galileo file, or a spreadsheet" onClick={() => picker.current?.click()}>
          Open
        </button>
        <button onClick={() => onDialog("save")}>Save</button>
        <button onClick={() => onDialog("link")}>Link</button>
      </div>
      <div class="row">
        <button aria-disabled={!undo} onClick={undo}>
          Undo
        </button>
        <button aria-disabled={!redo} onClick={redo}>
          Redo
        </button>
        <button onClick={() => onDialog("help")}>Help</button>
      </div>
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        onChange={(event) => {
          onFiles([...(event.currentTarget.files ?? [])]);
          event.currentTarget.value = "";
        }}
      />
    </header>
  );
}
