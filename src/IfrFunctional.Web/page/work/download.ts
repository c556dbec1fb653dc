import type { Bytes } from "../bytes";

const lifetime = 60_000;

export function download(name: string, content: string | Bytes) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), lifetime);
}
