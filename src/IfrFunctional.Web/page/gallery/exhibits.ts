import type { Work } from "../work/work";

export interface Exhibit {
  /** What follows `#example=`. */
  id: string;
  heading: string;
  /** Its file in the repository. */
  path: string;
  title: string;
  topics: string[];
  work: Work;
}

/** build/gallery.ts finds them. */
declare const GALLERY: [Exhibit, ...Exhibit[]];

export const exhibits = GALLERY;

export const firstExhibit = exhibits.find((exhibit) => exhibit.id === "dark-room") ?? exhibits[0];
