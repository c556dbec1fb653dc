import type { Attachment } from "../solver/protocol";
import type { Work } from "../work/work";

/** The files that are read with the model's text. */
export function Attachments({ work, onChange }: { work: Work; onChange: (change: Partial<Work>) => void }) {
  const without = (file: Attachment) => ({
    tables: work.tables.filter((each) => each !== file),
    others: work.others.filter((each) => each !== file),
  });
  return (
    <div class="row files">
      <b>{work.name}</b>
      {[...work.tables, ...work.others].map((file) => (
        <span class="chip" key={file.name}>
          with {file.name}
          <button class="quiet" aria-label={`Leave ${file.name} out`} onClick={() => onChange(without(file))}>
            ×
          </button>
        </span>
      ))}
    </div>
  );
}
