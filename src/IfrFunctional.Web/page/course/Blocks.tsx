import { useState } from "preact/hooks";
import { ExerciseView } from "./ExerciseView";
import type { Block } from "./lessons";
import { Trial } from "./Trial";

export const Html = ({ html }: { html: string }) => <div class="prose" dangerouslySetInnerHTML={{ __html: html }} />;

export function Blocks({ id, blocks }: { id: string; blocks: Block[] }) {
  return (
    <>
      {blocks.map((block, i) => (
        <BlockView key={i} id={`${id}.${i}`} block={block} />
      ))}
    </>
  );
}

function BlockView({ id, block }: { id: string; block: Block }) {
  switch (block.kind) {
    case "html":
      return <Html html={block.html} />;
    case "model":
      return <Trial id={id} original={block.work} waits />;
    case "command":
      return <Command id={id} block={block} />;
    case "exercises":
      return (
        <ol class="exercises">
          {block.exercises.map((exercise, i) => (
            <li key={i}>
              <ExerciseView id={`${id}.${i}`} number={i + 1} exercise={exercise}>
                <Blocks id={`${id}.${i}.answer`} blocks={exercise.answer} />
              </ExerciseView>
            </li>
          ))}
        </ol>
      );
  }
}

/** A command with what it prints. The page can ask the same, so that nothing needs installing. */
function Command({ id, block }: { id: string; block: Block & { kind: "command" } }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <div class="command">
      <div class="row title-row">
        <code class="grow">{block.line}</code>
        {block.work && (
          <button aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
            {isOpen ? "Close" : "Try it here"}
          </button>
        )}
      </div>
      {isOpen && block.work ? <Trial id={id} original={block.work} /> : block.output && <pre tabIndex={0}>{block.output}</pre>}
    </div>
  );
}
