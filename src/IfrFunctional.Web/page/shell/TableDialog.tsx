import type { Attachment } from "../solver/protocol";
import { Dialog } from "./Dialog";

interface Props {
  tables: Attachment[];
  title: string;
  onAttach: () => void;
  onStart: () => void;
  onClose: () => void;
}

/** A table that comes alone may be meant for the open model, or be all that there is. */
export function TableDialog({ tables, title, onAttach, onStart, onClose }: Props) {
  const choice = (heading: string, note: string, action: () => void) => (
    <li>
      <button
        class="card"
        onClick={() => {
          onClose();
          action();
        }}
      >
        <b>{heading}</b> <span>{note}</span>
      </button>
    </li>
  );
  return (
    <Dialog title={tables.map((table) => table.name).join(", ")} onClose={onClose}>
      <ul class="cards">
        {choice(`Use it with “${title}”`, "Its rows give the values of the components of the same names.", onAttach)}
        {choice("Make a new model of it", "Its rows become the parts, which you can then arrange.", onStart)}
      </ul>
    </Dialog>
  );
}
