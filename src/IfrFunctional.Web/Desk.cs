using System.Text.Json;
using IfrFunctional.Web.Protocol;
using IfrFunctional.Web.Views;

namespace IfrFunctional.Web;

/// <summary>
/// Answers one question at a time, a piece at a time. Between two pieces the page may ask another, which drops the rest.
/// </summary>
internal sealed class Desk(IProgress<SolveProgress>? progress = null)
{
    private IEnumerator<Piece>? pieces;

    /// <summary>Takes a <see cref="Question"/> as JSON. Nothing is solved yet.</summary>
    public void Ask(string question) =>
        pieces = Answer(JsonSerializer.Deserialize(question, Wire.Default.Question)!).GetEnumerator();

    /// <summary>Works out the next <see cref="Piece"/> as JSON, or null after the last. A refusal is a last piece.</summary>
    public string? Next() => NextPiece() is { } piece ? JsonSerializer.Serialize(piece, Wire.Default.Piece) : null;

    private Piece? NextPiece()
    {
        try
        {
            return pieces?.MoveNext() == true ? pieces.Current : null;
        }
        catch (IfrException refusal)
        {
            return Piece.Refusal(refusal.Problems);
        }
        catch (OutOfMemoryException)
        {
            return Piece.Refusal([new($"the browser's memory has run out; a lower {Remedy.MemoryMegabytes} may still give bounds.")]);
        }
    }

    private IEnumerable<Piece> Answer(Question question)
    {
        var (view, inquiry) = (View.Named(question.View), new Inquiry(question, progress));
        foreach (var piece in question.Format is { } format ? [view.File(inquiry, format)] : view.Pieces(inquiry))
            yield return piece;
    }
}
