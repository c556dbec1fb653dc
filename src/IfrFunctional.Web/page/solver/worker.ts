// The script of a worker. It runs the library, and does one order at a time.
import type { Order, Reply } from "./protocol";
import { type Library, startLibrary } from "./runtime";

const progressInterval = 200;

let library: Library | undefined;
let lastReport = 0;

const reply = (message: Reply) => postMessage(message);

function report(gatesDone: number, gates: number) {
  if (performance.now() - lastReport < progressInterval) return;
  lastReport = performance.now();
  reply({ progress: { gatesDone, gates } });
}

async function obey(order: Order): Promise<string | null> {
  if (order !== "next" && "runtime" in order) {
    library = await startLibrary(order.runtime, report);
    return null;
  }

  if (order !== "next") library?.Ask(order.question);
  return library?.Next() ?? null;
}

// With `onmessage` set, .NET would take this worker for one of its own threads.
addEventListener("message", (event: MessageEvent<Order>) => {
  obey(event.data).then(
    (piece) => reply({ piece }),
    (error: unknown) => reply({ failure: error instanceof Error ? error.message : String(error) }),
  );
});
