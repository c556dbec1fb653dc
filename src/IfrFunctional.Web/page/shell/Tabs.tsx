interface Props {
  label: string;
  tabs: { key: string; label: string }[];
  current: string;
  panel: string;
  onChoose: (key: string) => void;
}

/** A row of tabs, of which one is in the keyboard's order and the arrow keys reach the others. */
export function Tabs({ label, tabs, current, panel, onChoose }: Props) {
  function onKeyDown(event: KeyboardEvent) {
    const at = tabs.findIndex((tab) => tab.key === current);
    const place = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (place === undefined) return;
    event.preventDefault();
    const next = (place + tabs.length) % tabs.length;
    onChoose(tabs[next]?.key ?? current);
    (event.currentTarget as HTMLElement).querySelectorAll("button")[next]?.focus();
  }

  return (
    <div class="tabs" role="tablist" aria-label={label} onKeyDown={onKeyDown}>
      {tabs.map(({ key, label }) => (
        <button
          key={key}
          role="tab"
          aria-selected={key === current}
          aria-controls={panel}
          tabIndex={key === current ? 0 : -1}
          onClick={() => onChoose(key)}
        >
          {label}
        </button>
      ))}
    </div>
  );
}
