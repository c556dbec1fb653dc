using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Designs;

/// <summary>
/// The values of a design's measure that are judged or reported. For the outer support both cuts are the same.
/// </summary>
internal readonly record struct Rating(WithComplement Nominal, Cut Alpha, Cut Beta)
{
    public Cut Cut => Alpha == Beta ? Alpha : Alpha.Intersect(Beta);

    public Rating Complement() => new(Nominal.Swapped, Alpha.Complement(), Beta.Complement());

    /// <summary>A function that rises with both of two independent values takes its ends at theirs.</summary>
    public static Rating Of(Func<WithComplement, WithComplement, WithComplement> rising, in Rating x, in Rating y)
    {
        Cut Range(Cut one, Cut other) =>
            new(rising(one.Low, other.Low), rising(one.High, other.High), one.Provenance.With(other.Provenance));

        return new(rising(x.Nominal, y.Nominal), Range(x.Alpha, y.Alpha), Range(x.Beta, y.Beta));
    }
}

/// <summary>Which value of a rating is judged.</summary>
internal enum Judged
{
    Nominal,
    AlphaCut,
    BetaCut,
    BothCuts,
}

/// <summary>Turns ratings into scores, of which more is always better.</summary>
internal readonly record struct Yardstick(Judged Judged, bool WantsMore)
{
    public Yardstick Reversed => this with { WantsMore = !WantsMore };

    public WithComplement Score(in Rating rating) => Score(Value(rating));

    public WithComplement Score(WithComplement value) => WantsMore ? value : value.Swapped;

    /// <summary>The nominal value, or the worse end of the cut.</summary>
    public WithComplement Value(in Rating rating) =>
        Judged switch
        {
            Judged.Nominal => rating.Nominal,
            Judged.AlphaCut => WorseEnd(rating.Alpha),
            Judged.BetaCut => WorseEnd(rating.Beta),
            _ => WorseEnd(rating.Cut),
        };

    public WithComplement WorseEnd(Cut cut) => WantsMore ? cut.Low : cut.High;
}

/// <summary>A design of a part.</summary>
internal sealed record Candidate(double Cost, Picks Picks, Rating Rating);

/// <summary>
/// The front of a part, or the problems that stood in its way. It is empty where no design of the part can exist.
/// </summary>
internal sealed record PartFront(IReadOnlyList<Candidate> Candidates, bool IsExact)
{
    public ImmutableArray<Problem> Problems { get; init; } = [];

    public static PartFront Refused(IEnumerable<Problem> problems) => new([], false) { Problems = [.. problems] };

    public PartFront Select(Func<Candidate, Candidate> change) =>
        this with
        {
            Candidates = [.. Candidates.Select(change)],
        };
}
