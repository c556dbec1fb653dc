import { Dialog } from "./Dialog";

const notations = [
  ["0.9", "one value"],
  ["[0.8, 0.9]", "anything from 0.8 to 0.9"],
  ["(0.8, 0.9, 0.95)", "probably 0.9, and it may well be 0.8 to 0.95"],
  ["(0.8, 0.9, 0.95; 0.7, 0.9, 0.98)", "the same, and surely within 0.7 to 0.98"],
  ["480 FIT, 2 yr", "a rate or a time with its unit"],
];

const keys = [
  ["Ctrl+Z, Ctrl+Y", "undo and redo, in the text and in the drawing"],
  ["Ctrl+Space", "the keys or names that fit at the cursor"],
  ["Ctrl+F", "find and replace in the text"],
  ["F8", "the next error in the text"],
  ["← →", "move the corner of μ or ν that has the focus"],
  ["Ctrl+S", "save"],
];

const pairs = (rows: string[][]) => (
  <dl class="pairs">
    {rows.map(([term, meaning]) => (
      <div key={term}>
        <dt>
          <code>{term}</code>
        </dt>
        <dd>{meaning}</dd>
      </div>
    ))}
  </dl>
);

export function HelpDialog({ onClose }: { onClose: () => void }) {
  return (
    <Dialog title="Help" onClose={onClose}>
      <p>
        The workbench works out how reliable a system is when its data are known only roughly. It gives the exact range that the data leave
        the result. All of it runs in this page, and nothing is sent anywhere.
      </p>
      <ol>
        <li>
          Start from one of the <b>Examples</b>, or drop a model or a spreadsheet on the page.
        </li>
        <li>
          Change the <b>text</b>, or pick a box in the <b>drawing</b> and use its form. Each follows the other.
        </li>
        <li>
          Read the <b>answer</b>. Type a target under “At least” to see whether it is sure to be met.
        </li>
      </ol>
      <h3>Numbers</h3>
      {pairs(notations)}
      <p>
        In the pictures, μ is how far the data speak for a value and ν how far they speak against it. The <i>support</i> holds the values
        that the data speak for, and the <i>outer support</i> all that they do not rule out. The tab “Report” explains every term.
      </p>
      <h3>Keys</h3>
      {pairs(keys)}
      <details>
        <summary>Licences</summary>
        <pre class="licences">{document.getElementById("notices")?.textContent}</pre>
      </details>
    </Dialog>
  );
}
