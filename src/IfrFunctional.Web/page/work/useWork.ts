import { useEffect, useRef, useState } from "preact/hooks";
import { exhibits, firstExhibit } from "../gallery/exhibits";
import { pageAddress, unpacked } from "./link";
import { keep, type Kept, lastKept, markAsOpen, newId } from "./shelf";
import type { Work } from "./work";

interface Open {
  work: Work;
  /** Where it is kept. An example or a link has no place until it is changed, and then gets a new one. */
  id?: string;
  /** Differs for each work that is opened. */
  serial: number;
  isLost?: boolean;
}

export interface Desk extends Open {
  change: (change: Partial<Work>) => void;
  openExample: (id: string) => void;
  openKept: (kept: Kept) => void;
  openNew: (work: Work) => void;
}

const fragment = () => new URLSearchParams(location.hash.slice(1));
const setFragment = (text: string) => history.replaceState(null, "", pageAddress() + text);
const exampleNamed = (id: string | null) => exhibits.find((exhibit) => exhibit.id === id)?.work;

/** What to show at once. A link takes a moment to unpack, so it starts with nothing. */
function atStart(): Open | undefined {
  if (fragment().has("model")) return undefined;
  const example = exampleNamed(fragment().get("example"));
  return { serial: 0, ...(example ? { work: example } : (lastKept() ?? { work: firstExhibit.work })) };
}

/** The work that is open. Every change is stored at once, and nothing that is opened replaces what is stored. */
export function useWork(tell: (notice: string) => void): Desk | undefined {
  const [shown, setShown] = useState(atStart);
  const latest = useRef(shown);

  function show(open: Open) {
    latest.current = open;
    setShown(open);
  }

  const open = (work: Work, id?: string) => show({ work, id, serial: (latest.current?.serial ?? 0) + 1 });

  /** The browser could not store the work that is open, so to open another would lose it. */
  const mayLeave = () => !latest.current?.isLost || confirm("The open model could not be stored in this browser. Leave it unsaved?");

  function change(change: Partial<Work>) {
    if (!latest.current) return;
    const work = { ...latest.current.work, ...change };
    const isOnlyLooking = latest.current.id === undefined && Object.keys(change).join() === "view";
    if (isOnlyLooking) {
      show({ ...latest.current, work });
      return;
    }

    const id = latest.current.id ?? newId();
    const isLost = !keep(id, work);
    if (location.hash !== "") setFragment("");
    show({ ...latest.current, work, id, isLost });
  }

  async function followFragment() {
    const [example, model] = [fragment().get("example"), fragment().get("model")];
    if (example === null && model === null) return;
    const work = model === null ? exampleNamed(example) : await unpacked(model);
    if (!work) tell(model === null ? `There is no example “${example ?? ""}”.` : "This link is damaged. Perhaps it was cut short.");
    if (work && work !== latest.current?.work && mayLeave()) open(work);
    if (!latest.current) show({ serial: 0, ...(lastKept() ?? { work: firstExhibit.work }) });
  }

  useEffect(() => {
    const follow = () => void followFragment();

    // Another tab has written to this work, so the next change here goes to a copy.
    const branch = (event: StorageEvent) => {
      if (latest.current && event.key === latest.current.id) show({ ...latest.current, id: undefined });
    };
    const warn = (event: BeforeUnloadEvent) => latest.current?.isLost && event.preventDefault();
    const stop = new AbortController();
    addEventListener("hashchange", follow, stop);
    addEventListener("storage", branch, stop);
    addEventListener("beforeunload", warn, stop);
    follow();
    return () => stop.abort();
  }, []);

  function openExample(id: string) {
    setFragment(`#example=${id}`);
    void followFragment();
  }

  function openKept({ id, work }: Kept) {
    if (!mayLeave()) return;
    setFragment("");
    markAsOpen(id);
    open(work, id);
  }

  function openNew(work: Work) {
    if (!mayLeave()) return;
    open(work);
    change({});
  }

  return shown && { ...shown, change, openExample, openKept, openNew };
}
