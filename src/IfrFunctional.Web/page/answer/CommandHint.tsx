import type { ComponentChildren } from "preact";

/** Points a model that a browser cannot manage to the command. */
export function CommandHint({ children }: { children: ComponentChildren }) {
  return (
    <p class="notes command-hint">
      {children} The command is much faster and can use more memory: save the model, and run <code>ifr analyze</code> on that file.
    </p>
  );
}
