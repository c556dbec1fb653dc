import type { Fault } from "../solver/protocol";

interface Props {
  faults: Fault[];
  kind: "error" | "warning";
  /** What leads to the place of a fault, if anything does. */
  wayTo?: (fault: Fault) => { label: string; go: () => void } | undefined;
}

const mostShown = 20;

export function Faults({ faults, kind, wayTo }: Props) {
  if (faults.length === 0) return null;
  return (
    <ul class={`faults ${kind}`}>
      {faults.slice(0, mostShown).map((fault, i) => {
        const way = wayTo?.(fault);
        return (
          <li key={i}>
            {way ? <button onClick={way.go}>{way.label}</button> : fault.place && <b>{fault.place}: </b>}
            {fault.message.charAt(0).toUpperCase() + fault.message.slice(1)}
          </li>
        );
      })}
      {faults.length > mostShown && <li>And {faults.length - mostShown} more.</li>}
    </ul>
  );
}
