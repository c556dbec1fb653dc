import type { ComponentProps } from "preact";
import { type LiveAnswer, withPlaceholders } from "../solver/useAnswer";
import { CommandHint } from "./CommandHint";
import { Faults } from "./Faults";
import { PieceView } from "./PieceView";
import { StatusLine } from "./StatusLine";

interface Props {
  answer: LiveAnswer;
  wayTo?: ComponentProps<typeof Faults>["wayTo"];
}

/** Any answer of the library, as far as it is ready. An earlier one stays, faded, only while the next is on its way. */
export function AnswerView({ answer, wayTo }: Props) {
  const isSolving = answer.status === "solving";
  const shown = withPlaceholders(isSolving ? answer : { ...answer, outdated: [] });
  const firstInSlot = (slot: number) => shown.findIndex((piece) => piece.slot === slot);
  return (
    <div class="answer-view" data-status={answer.status}>
      <StatusLine answer={answer} />
      <div role="alert">
        <Faults faults={answer.faults} kind="error" wayTo={wayTo} />
        {answer.lacksMemory && <CommandHint>This model is too large for a browser to solve in full.</CommandHint>}
        {answer.failure !== undefined && (
          <CommandHint>
            The browser could not finish this, perhaps because the model is too large for it (<i>{answer.failure.slice(0, 200)}</i>).
          </CommandHint>
        )}
      </div>
      <div class="pieces">
        {shown.map((piece, i) => (
          <PieceView key={`${piece.slot} ${i - firstInSlot(piece.slot)}`} piece={piece} isOutdated={!answer.pieces.includes(piece)} />
        ))}
      </div>
    </div>
  );
}
