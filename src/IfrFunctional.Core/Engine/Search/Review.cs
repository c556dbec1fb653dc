namespace IfrFunctional.Core.Engine.Search;

/// <summary>Where a search stands, each time that its work has grown fourfold.</summary>
/// <param name="Gap">From the best value that was attained to the bound.</param>
/// <param name="Size">The size of that value.</param>
/// <param name="IsLate">True once a quarter of the budget is spent.</param>
/// <param name="Earlier">The review before it.</param>
internal sealed record Review(double Gap, double Size, bool IsLate, Review? Earlier)
{
    // The factor by which the gap must shrink. The first boxes are too wide for it to do so steadily.
    private const double LeastProgress = 1.5;
    private const double LeastEarlyProgress = 1.1;

    // Gaps, as shares of the value: one that is worth a second chance, and one that hardly ever closes in time.
    private const double Near = 0.05;
    private const double FarOff = 0.3;

    private bool HasSecondChance => Earlier is { Earlier: null } && Gap < Near * Size;

    private bool IsStalled =>
        Earlier is not null && !HasSecondChance && !(Gap * (IsLate ? LeastProgress : LeastEarlyProgress) < Earlier.Gap);

    private bool IsFarOff => IsLate && Gap > FarOff * Size;

    public bool Exhausts(Patience patience) =>
        patience switch
        {
            Patience.UntilFarOff => IsStalled || IsFarOff,
            Patience.UntilStalled => IsStalled,
            _ => false,
        };
}
