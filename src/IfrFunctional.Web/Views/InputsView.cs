using IfrFunctional.Web.Protocol;

namespace IfrFunctional.Web.Views;

/// <summary>What the model holds, and its values as given and as used.</summary>
internal sealed class InputsView : View
{
    private const int MostComponents = 1000;

    public override IEnumerable<Piece> Pieces(Inquiry inquiry) => [Piece.Plain(inquiry.Study.Summary(MostComponents))];

    public override Piece File(Inquiry inquiry, string format) => Piece.File(inquiry.Study.Summary(int.MaxValue));
}
