// Finds the page and the browsers, and serves the page on this machine.
import { accessSync, constants, existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { delimiter, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import puppeteer, { type Browser } from "puppeteer-core";
import { repository } from "../build/folders";

export type BrowserName = "chromium" | "firefox";

export function pageFile(): string {
  const path = resolve(process.env.IFR_PAGE ?? join(repository, "artifacts/ifr.html"));
  if (!existsSync(path)) throw new Error(`${path} is missing. Run: dotnet publish src/IfrFunctional.Web -o artifacts`);
  return path;
}

export const fileAddress = () => pathToFileURL(pageFile()).href;

function onPath(...names: string[]): string {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const found = names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
  if (found === undefined) throw new Error(`None of ${names.join(", ")} is on the PATH.`);
  accessSync(found, constants.X_OK);
  return found;
}

export function launch(name: BrowserName): Promise<Browser> {
  if (name === "firefox") return puppeteer.launch({ browser: "firefox", executablePath: onPath("firefox-esr", "firefox") });

  // As root, Chromium starts only without its sandbox.
  const asRoot = process.getuid?.() === 0 ? ["--no-sandbox"] : [];
  const args = ["--disable-gpu", "--disable-quic", "--disable-component-update", ...asRoot];
  return puppeteer.launch({ executablePath: onPath("chromium", "chromium-browser", "google-chrome"), args });
}

export interface Host {
  address: string;
  /** Every path that was asked for. */
  requests: string[];
  close: () => void;
}

export async function serve(): Promise<Host> {
  const [page, requests] = [readFileSync(pageFile()), [] as string[]];
  const server = createServer((request, response) => {
    requests.push(request.url ?? "");
    response.writeHead(200, { "Content-Type": "text/html" }).end(page);
  });
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  const close = () => server.close().closeAllConnections();
  return { address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/ifr.html`, requests, close };
}
