import { useEffect, useState } from "preact/hooks";
import type { LiveAnswer } from "../solver/useAnswer";
import { CommandHint } from "./CommandHint";

/** After this many seconds the command is suggested. */
const longWait = 15;

export function StatusLine({ answer }: { answer: LiveAnswer }) {
  const isSolving = answer.status === "solving";
  const seconds = useSeconds(answer.key, isSolving);
  const { progress } = answer;
  const gates = progress && progress.gatesDone < progress.gates ? `, gate ${progress.gatesDone} of ${progress.gates}` : "";
  return (
    <>
      <div class={`status ${answer.status}`}>
        <span role="status">{words(answer)}</span>
        {isSolving && seconds > 0 && <span aria-hidden="true">{`${seconds} s${gates}`}</span>}
        {isSolving && <button onClick={answer.stop}>Stop</button>}
        {(answer.status === "stopped" || answer.status === "failed") && <button onClick={answer.again}>Solve again</button>}
      </div>
      {isSolving && seconds >= longWait && <CommandHint>This is a long job for a browser.</CommandHint>}
    </>
  );
}

function words({ status, pieces, outdated }: LiveAnswer): string {
  switch (status) {
    case "solving":
      if (pieces.length > 0) return "Working out the rest…";
      return outdated.length > 0 ? "Solving… What is faded is out of date." : "Solving…";
    case "done":
      return "Up to date";
    case "refused":
      return pieces.length > 0 ? "Only a part could be worked out" : "No answer";
    case "stopped":
      return pieces.length > 0 ? "Stopped before the rest was ready" : "Stopped";
    case "failed":
      return "The solver broke down";
  }
}

function useSeconds(key: string, isRunning: boolean): number {
  const [seconds, setSeconds] = useState(0);
  useEffect(() => {
    setSeconds(0);
    if (!isRunning) return;
    const timer = setInterval(() => setSeconds((count) => count + 1), 1000);
    return () => clearInterval(timer);
  }, [key, isRunning]);
  return seconds;
}
