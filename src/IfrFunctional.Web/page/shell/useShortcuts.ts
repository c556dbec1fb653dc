import { useEffect } from "preact/hooks";

/** Ctrl or ⌘ with a letter. The editor and the fields keep their own undo. */
export function useShortcuts(actions: { undo: () => void; redo: () => void; save: () => void }) {
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent) {
      if (!(event.ctrlKey || event.metaKey) || event.altKey || event.defaultPrevented) return;
      const isTyping = (event.target as Element).closest("input:not([type=checkbox]), textarea, dialog") !== null;
      const history = { z: event.shiftKey ? actions.redo : actions.undo, y: actions.redo };
      const byLetter: Partial<Record<string, () => void>> = { s: actions.save, ...(isTyping ? {} : history) };
      const action = byLetter[event.key.toLowerCase()];
      if (!action) return;
      event.preventDefault();
      action();
    }

    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  });
}
