import { useState } from "preact/hooks";
import { Dialog } from "../shell/Dialog";
import { allKept, forget } from "../work/shelf";
import type { Desk } from "../work/useWork";
import { titleOf, type Work } from "../work/work";
import { exhibits } from "./exhibits";

const blank: Work = {
  name: "model.yaml",
  text: "name: My system\ncomponents:\n  part 1:\n    reliability: (0.85, 0.9, 0.95; 0.8, 0.9, 0.98)\nsystem:\n  series: [part 1]\n",
  tables: [],
  others: [],
  fields: {},
  view: "answer",
};

const blankTree: Work = {
  ...blank,
  text: "name: My fault tree\ncomponents:\n  event 1:\n    unreliability: (0.005, 0.01, 0.02)\nfault-tree:\n  or: [event 1]\n",
};

export function Gallery({ desk, onClose }: { desk: Desk; onClose: () => void }) {
  const [search, setSearch] = useState("");
  const [kept, setKept] = useState(allKept);
  const matches = (...texts: string[]) => texts.join(" ").toLowerCase().includes(search.trim().toLowerCase());
  const found = exhibits.filter((exhibit) => matches(exhibit.title, exhibit.id, ...exhibit.topics));
  const own = kept.filter((each) => matches(titleOf(each.work), each.work.name));

  const card = (title: string, note: string, open: () => void) => (
    <button
      class="card"
      onClick={() => {
        open();
        onClose();
      }}
    >
      <b>{title}</b> <span>{note}</span>
    </button>
  );

  function remove(id: string, title: string) {
    if (!confirm(`Delete “${title}” from this browser?`)) return;
    forget(id);
    setKept(allKept());
  }

  return (
    <Dialog title="Models" kind="gallery" onClose={onClose}>
      <input
        type="search"
        aria-label="Search the models"
        placeholder="Search: fault tree, repair, safety, design…"
        value={search}
        onInput={(event) => setSearch(event.currentTarget.value)}
      />
      {search === "" && (
        <ul class="cards">
          <li>{card("+ New system", "blocks, from one part", () => desk.openNew(blank))}</li>
          <li>{card("+ New fault tree", "gates, from one event", () => desk.openNew(blankTree))}</li>
        </ul>
      )}
      {own.length > 0 && <h3>Your work, kept in this browser</h3>}
      <ul class="cards own">
        {own.map((each) => (
          <li key={each.id}>
            {card(titleOf(each.work), new Date(each.time).toLocaleString(), () => desk.openKept(each))}
            <button class="quiet" aria-label={`Delete ${titleOf(each.work)}`} onClick={() => remove(each.id, titleOf(each.work))}>
              ×
            </button>
          </li>
        ))}
      </ul>
      {[...new Set(found.map((exhibit) => exhibit.heading))].map((heading) => (
        <div key={heading}>
          <h3>{heading}</h3>
          <ul class="cards">
            {found
              .filter((exhibit) => exhibit.heading === heading)
              .map((exhibit) => (
                <li key={exhibit.id}>{card(exhibit.title, exhibit.topics.join(" · "), () => desk.openExample(exhibit.id))}</li>
              ))}
          </ul>
        </div>
      ))}
      {found.length + own.length === 0 && <p>No model matches.</p>}
    </Dialog>
  );
}
