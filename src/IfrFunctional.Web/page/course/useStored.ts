import { useState } from "preact/hooks";

const prefix = "ifr.course.";

function read(key: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(prefix + key) ?? "");
  } catch {
    return undefined;
  }
}

/** A student's own entry, which survives a reload where the browser stores anything. `check` turns away what is not of its shape. */
export function useStored<T>(key: string, check: (value: unknown) => T | undefined): [T | undefined, (value: T | undefined) => void] {
  const [value, setValue] = useState(() => check(read(key)));
  function store(next: T | undefined) {
    setValue(next);
    try {
      if (next === undefined) localStorage.removeItem(prefix + key);
      else localStorage.setItem(prefix + key, JSON.stringify(next));
    } catch {
      // The entry still holds while the lesson is open.
    }
  }

  return [value, store];
}
