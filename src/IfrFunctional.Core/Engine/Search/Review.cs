namespace IfrFunctional.Core.Engine.Search;

/// <summary>Where a search stands, each time that its work has grown fourfold.</summary>
/// <param name="Gap">From the best value that was attained to the bound.</param>
/// <param name="Size">The size of that value.</param>
/// <param name="Sides">How many sides the box has.</param>
/// <param name="Boxes">How many boxes were examined.</param>
/// <param name="IsLate">True once a quarter of the budget is spent.</param>
/// <param name="Earlier">The review before it.</param>
internal sealed record Review(double Gap, double Size, int Sides, int Boxes, bool IsLate, Review? Earlier)
{
    // The factor by which the gap must shrink. The first boxes of a wide gap are too large for it to do so steadily.
    private const double LeastProgress = 1.5;
    private const double LeastEarlyProgress = 1.1;

    // Gaps, as shares of the value: one that may yet close, and one that hardly ever does in time.
    private const double Near = 0.05;
    private const double Wide = 0.3;

    // Halves inherit their bounds, so the gap stands still until each of the first boxes has had its turn.
    private const int FewBoxes = 24;

    // With more sides the gap says little: there the climbs and a measure's own bound make the enclosure.
    private const int FewSides = 4;

    public bool IsFarOff => IsLate && IsWide;

    private bool IsWide => Sides <= FewSides && Gap > Wide * Size;

    private bool IsNear => Sides <= FewSides && Gap < Near * Size;

    private bool IsJudged => Earlier is not null && !(IsNear && Boxes < FewBoxes);

    private double Progress => IsWide && !IsLate ? LeastEarlyProgress : LeastProgress;

    private bool IsStalled => IsJudged && !(Gap * Progress < Earlier!.Gap);

    public bool Exhausts(Patience patience) =>
        patience switch
        {
            Patience.UntilFarOff => IsStalled || IsFarOff,
            Patience.UntilStalled => IsStalled,
            _ => false,
        };
}
