using System.Text.Json.Serialization;
using IfrFunctional.Core.Analysis;

namespace IfrFunctional;

/// <summary>A measure at many times. A cut of it is a band: a lower and an upper curve.</summary>
public sealed class Band
{
    private readonly TimeBand band;

    /// <summary>A band that was stored: a number for each time.</summary>
    [JsonConstructor]
    public Band(IReadOnlyList<double> times, IReadOnlyList<FuzzyNumber> values)
        : this(new TimeBand([.. NotNull(times)], [.. FuzzyNumber.Unwrap(values)]))
    {
        if (times.Count != values.Count)
        {
            var counts = FormattableString.Invariant($"{times.Count} times and {values.Count} values");
            throw new IfrException(new Problem($"a band has {counts}; give one value for each time."));
        }
    }

    internal Band(TimeBand band) =>
        (this.band, Values) = (band, [.. band.Values.Select(value => new FuzzyNumber(value))]);

    /// <summary>The times, in the order given.</summary>
    public IReadOnlyList<double> Times => band.Times;

    /// <summary>The measure at each time.</summary>
    public IReadOnlyList<FuzzyNumber> Values { get; }

    /// <summary>The α-cut at each time.</summary>
    public IReadOnlyList<Cut> AlphaCut(double alpha) => [.. Cuts(Level.Alpha(alpha)).Select(cuts => cuts[0])];

    /// <summary>The β-cut at each time.</summary>
    public IReadOnlyList<Cut> BetaCut(double beta) => [.. Cuts(Level.Beta(beta)).Select(cuts => cuts[0])];

    /// <summary>The cuts by time and then by level, found in one pass.</summary>
    public IReadOnlyList<IReadOnlyList<Cut>> Cuts(params IEnumerable<Level> levels) =>
        [.. TimeBand.CutsAt(band, NotNull(levels)).OrThrow().Select(IReadOnlyList<Cut> (cuts) => cuts)];

    /// <summary>1 minus the measure at every time, with the digits of small results kept.</summary>
    public Band Complement() => new(TimeBand.Complement(band));
}
