import { useEffect, useRef, useState } from "preact/hooks";

/** Takes files that are dropped anywhere on the page, and tells whether some are held over it. */
export function useDroppedFiles(onFiles: (files: File[]) => void): boolean {
  const [isOver, setOver] = useState(false);
  const latest = useRef(onFiles);
  latest.current = onFiles;

  useEffect(() => {
    function handle(event: DragEvent) {
      if (!event.dataTransfer?.types.includes("Files")) return;

      // Otherwise the editor would paste the file into the text.
      event.preventDefault();
      event.stopPropagation();
      setOver(event.type === "dragover");
      if (event.type === "drop") latest.current([...event.dataTransfer.files]);
    }

    const stop = new AbortController();
    for (const type of ["dragover", "dragleave", "drop"] as const) addEventListener(type, handle, { capture: true, signal: stop.signal });
    return () => stop.abort();
  }, []);
  return isOver;
}
