import { type Bytes, fromBase64, piped, toBase64 } from "../bytes";

/** What Wasm/Exports.cs offers. */
export interface Library {
  Ask(question: string): void;
  Next(): string | null;
}

interface Runtime {
  setModuleImports(name: string, imports: object): void;
  getAssemblyExports(assembly: string): Promise<{ IfrFunctional: { Web: { Wasm: { Exports: Library } } } }>;
}

interface Builder {
  withResourceLoader(load: (type: string, name: string) => string | Promise<Response>): Builder;
  create(): Promise<Runtime>;
}

// The runtime works out its files' addresses from that of its script. None is ever fetched.
const nowhere = JSON.stringify("file:///ifr/dotnet.js");

/** Starts .NET from what build/runtime.ts packed. */
export async function startLibrary(packed: string, report: (gatesDone: number, gates: number) => void): Promise<Library> {
  const files = await unpacked(packed);
  const content = (name: string) => files.get(name) ?? new Uint8Array();

  // A page that is opened from disk may import a module only from a data address.
  function moduleAddress(name: string): string {
    const code = new TextDecoder().decode(content(name)).replaceAll("import.meta.url", nowhere);
    return `data:text/javascript;base64,${toBase64(new TextEncoder().encode(code))}`;
  }

  const served = (name: string) => Promise.resolve(new Response(content(name), { headers: { "Content-Type": "application/wasm" } }));
  const { dotnet } = (await import(moduleAddress("dotnet.js"))) as { dotnet: Builder };
  const runtime = await dotnet.withResourceLoader((type, name) => (type === "dotnetjs" ? moduleAddress(name) : served(name))).create();
  files.clear();
  runtime.setModuleImports("worker", { report });
  return (await runtime.getAssemblyExports("IfrFunctional.Web.Wasm")).IfrFunctional.Web.Wasm.Exports;
}

async function unpacked(packed: string): Promise<Map<string, Bytes>> {
  const bytes = await piped(fromBase64(packed), new DecompressionStream("gzip"));
  let start = bytes.indexOf("\n".charCodeAt(0)) + 1;
  const index = JSON.parse(new TextDecoder().decode(bytes.subarray(0, start))) as [string, number][];
  const files = new Map<string, Bytes>();
  for (const [name, size] of index) {
    files.set(name, bytes.subarray(start, start + size));
    start += size;
  }
  return files;
}
