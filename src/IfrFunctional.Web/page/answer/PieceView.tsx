import { useMemo } from "preact/hooks";
import type { Piece } from "../solver/protocol";
import { download } from "../work/download";
import { fromMarkdown } from "./markdown";

interface Props {
  piece: Piece;
  isOutdated: boolean;
}

export function PieceView({ piece, isOutdated }: Props) {
  const content = useMemo(() => <Content piece={piece} />, [piece]);
  return (
    <div class={`piece ${piece.kind} ${isOutdated ? "outdated" : ""}`} inert={isOutdated}>
      {content}
    </div>
  );
}

/** Markup comes only from the library, which has escaped the model's text in it. */
function Content({ piece: { kind, content } }: { piece: Piece }) {
  switch (kind) {
    case "sentence":
      return <p class="answer">{content}</p>;
    case "html":
      return <div dangerouslySetInnerHTML={{ __html: content }} />;
    case "markdown":
      return <div dangerouslySetInnerHTML={{ __html: fromMarkdown(content) }} />;
    case "terms":
      return (
        <details>
          <summary>What the words mean</summary>
          <div dangerouslySetInnerHTML={{ __html: content }} />
        </details>
      );
    case "plain":
      return <pre tabIndex={0}>{content}</pre>;
    case "page":
      return <iframe title="The report" sandbox="allow-scripts" srcdoc={content} />;
    case "figure":
      return (
        <>
          <div dangerouslySetInnerHTML={{ __html: content }} />
          <button class="quiet save-figure" onClick={() => download("figure.svg", content)}>
            Save SVG
          </button>
        </>
      );
    default:
      return null;
  }
}
