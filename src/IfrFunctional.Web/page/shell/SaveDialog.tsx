import { useEffect, useMemo, useState } from "preact/hooks";
import { fromBase64 } from "../bytes";
import { questionOf } from "../question/questionOf";
import { formats, viewNamed } from "../question/views";
import { fetchFile } from "../solver/fetchFile";
import { download } from "../work/download";
import { stemOf, type Work } from "../work/work";
import { Dialog } from "./Dialog";

export function SaveDialog({ work, onClose }: { work: Work; onClose: () => void }) {
  const [state, setState] = useState({ isBusy: false, words: "" });
  const closing = useMemo(() => new AbortController(), []);
  useEffect(() => () => closing.abort(), []);
  const view = viewNamed(work.view);

  async function save(viewKey: string, format: string, name: string) {
    setState({ isBusy: true, words: `Working out ${name}… Close stops it.` });
    try {
      download(name, await fetchFile(questionOf({ ...work, view: viewKey }), format, closing.signal));
      setState({ isBusy: false, words: `Saved ${name}.` });
    } catch (error) {
      setState({ isBusy: false, words: `Nothing was saved: ${(error as Error).message}` });
    }
  }

  const button = (label: string, viewKey: string, format: string, ending: string) => (
    <button
      key={format}
      aria-disabled={state.isBusy}
      onClick={() => state.isBusy || void save(viewKey, format, stemOf(work.name) + ending)}
    >
      {label}
    </button>
  );
  return (
    <Dialog title="Save" onClose={onClose}>
      <h3>The model</h3>
      <div class="row">
        <button onClick={() => download(work.name, work.text)}>{work.name}</button>
        {[...work.tables, ...work.others].map((file) => (
          <button key={file.name} onClick={() => download(file.name, fromBase64(file.content))}>
            {file.name}
          </button>
        ))}
      </div>
      <h3>The report, one page to send</h3>
      {button("Report (HTML)", "report", "html", "-report.html")}
      {view.formats.length > 0 && <h3>The results under “{view.label}”</h3>}
      <div class="row">
        {view.formats.map((key) => button(formats[key].label, view.key, key, `-${view.key}.${formats[key].extension}`))}
      </div>
      <p class="aside">Each figure has its own button, “Save SVG”.</p>
      <p role="status">{state.words}</p>
    </Dialog>
  );
}
