import { useEffect, useState } from "preact/hooks";
import { packed, pageAddress } from "../work/link";
import type { Work } from "../work/work";
import { Dialog } from "./Dialog";

/** Mail and chat programs are known to cut longer links. */
const safeLength = 8000;

export function LinkDialog({ work, onClose }: { work: Work; onClose: () => void }) {
  const [link, setLink] = useState("");
  const [words, setWords] = useState("");
  useEffect(() => void packed(work).then((text) => setLink(`${pageAddress()}#model=${text}`)), [work]);

  async function copy() {
    try {
      await navigator.clipboard.writeText(link);
      setWords("Copied.");
    } catch {
      setWords("The browser did not allow that. Select the link and copy it.");
    }
  }

  return (
    <Dialog title="Link" onClose={onClose}>
      <p>The link holds the model, its tables and what you asked of it. Nothing is uploaded.</p>
      <div class="row">
        <input class="grow" readOnly aria-label="The link" value={link} onFocus={(event) => event.currentTarget.select()} />
        <button onClick={() => void copy()}>Copy</button>
      </div>
      <p role="status">{words}</p>
      {location.protocol === "file:" && (
        <p class="aside">This page is a file on your machine. Others can add the part from # on to the address of their own copy.</p>
      )}
      {link.length > safeLength && (
        <p class="notes">This link is long, and some programs will cut it. Sending the model's file is safer.</p>
      )}
    </Dialog>
  );
}
