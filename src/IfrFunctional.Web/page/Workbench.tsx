import { useEffect, useRef, useState } from "preact/hooks";
import type { EditorHandle } from "./editor/Editor";
import { Gallery } from "./gallery/Gallery";
import { Panes } from "./Panes";
import { drawingOf } from "./question/questionOf";
import { HelpDialog } from "./shell/HelpDialog";
import { LinkDialog } from "./shell/LinkDialog";
import { SaveDialog } from "./shell/SaveDialog";
import { TableDialog } from "./shell/TableDialog";
import { type DialogName, Toolbar } from "./shell/Toolbar";
import { useDroppedFiles } from "./shell/useDroppedFiles";
import { useShortcuts } from "./shell/useShortcuts";
import { fetchFile } from "./solver/fetchFile";
import type { Attachment } from "./solver/protocol";
import { readFiles } from "./work/files";
import { keep, newId } from "./work/shelf";
import type { Desk } from "./work/useWork";
import { stemOf, titleOf, type Work } from "./work/work";

interface Props {
  desk?: Desk;
  notice: string;
  setNotice: (notice: string) => void;
}

/** The work that is open, and all the ways to open or keep one. */
export function Workbench({ desk, notice, setNotice }: Props) {
  const [dialog, setDialog] = useState<DialogName>();
  const [tables, setTables] = useState<Attachment[]>([]);
  const [history, setHistory] = useState({ serial: 0, canUndo: false, canRedo: false });
  const editor = useRef<EditorHandle>(null);
  const title = desk ? titleOf(desk.work) : "";
  const [undo, redo] = [() => editor.current?.undo(), () => editor.current?.redo()];
  const attempt = (step: Promise<void>) => void step.catch((error: unknown) => setNotice((error as Error).message));

  async function open(files: File[]) {
    const { works, tables } = await readFiles(files);
    const [first, ...others] = works;
    for (const work of others) keep(newId(), work);
    if (first) desk?.openNew(first);
    else setTables(tables);
    setNotice(others.length > 0 ? "The other models are under “Examples”, with your work." : "");
  }

  /** A copy as a model file, which the library writes. */
  async function convert(work: Work) {
    const text = new TextDecoder().decode(await fetchFile(drawingOf(work), "yaml"));
    desk?.openNew({ name: `${stemOf(work.name)}.yaml`, text, tables: [], others: [], fields: {}, view: "answer" });
  }

  const isDropping = useDroppedFiles((files) => attempt(open(files)));
  useShortcuts({ undo, redo, save: () => setDialog("save") });
  useEffect(() => void (document.title = `${title} – ifr workbench`), [title]);
  if (!desk) return null;

  const { work, serial } = desk;
  const close = () => setDialog(undefined);
  const isCurrent = history.serial === serial;
  const otherTables = work.tables.filter((old) => tables.every((table) => table.name !== old.name));
  return (
    <>
      <Toolbar
        title={title}
        onDialog={setDialog}
        onFiles={(files) => attempt(open(files))}
        undo={isCurrent && history.canUndo ? undo : undefined}
        redo={isCurrent && history.canRedo ? redo : undefined}
      />
      <aside aria-live="polite" aria-label="Notices">
        {desk.isLost && <p class="notice">This browser could not store your work. Save the model before you close the page.</p>}
        {notice && (
          <p class="notice">
            {notice} <button onClick={() => setNotice("")}>Close</button>
          </p>
        )}
      </aside>
      <Panes
        key={serial}
        desk={desk}
        editor={editor}
        onHistory={(canUndo, canRedo) => setHistory({ serial, canUndo, canRedo })}
        onConvert={() => attempt(convert(work))}
      />
      {isDropping && <div class="drop">Drop a model or a spreadsheet</div>}
      {dialog === "gallery" && <Gallery desk={desk} onClose={close} />}
      {dialog === "save" && <SaveDialog work={work} onClose={close} />}
      {dialog === "link" && <LinkDialog work={work} onClose={close} />}
      {dialog === "help" && <HelpDialog onClose={close} />}
      {tables[0] && (
        <TableDialog
          tables={tables}
          title={title}
          onAttach={() => desk.change({ tables: [...otherTables, ...tables] })}
          onStart={() => attempt(convert({ name: tables[0]?.name ?? "", text: "", tables, others: [], fields: {}, view: "answer" }))}
          onClose={() => setTables([])}
        />
      )}
    </>
  );
}
