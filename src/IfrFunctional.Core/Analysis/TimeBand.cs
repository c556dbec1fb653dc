using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Analysis;

/// <summary>A measure at many times.</summary>
public sealed record TimeBand
{
    private readonly Func<Level[], CutTable[]> evaluate;

    internal TimeBand(
        ImmutableArray<double> times,
        ImmutableArray<Number> values,
        Func<Level[], CutTable[]>? onePass = null) =>
        (Times, Values, evaluate) = (
            times,
            values,
            onePass ?? (levels => [.. values.Select(value => InputCuts.Evaluate(value, levels))]));

    /// <summary>The times, in the order given.</summary>
    public ImmutableArray<double> Times { get; }

    /// <summary>The measure at each time.</summary>
    public ImmutableArray<Number> Values { get; }

    /// <summary>
    /// The cuts by time and then by level, found in one pass over the diagram where the measure allows it.
    /// </summary>
    public static Validation<Problem, ImmutableArray<ImmutableArray<Cut>>> CutsAt(
        TimeBand band,
        IEnumerable<Level> levels)
    {
        Level[] asked = [.. levels];
        return Unless(Cuts.Problems(asked), () => Cuts.Reached(Computed.HeightsOf(band.Values), asked, band.evaluate));
    }

    internal static Validation<Problem, TimeBand> Of(
        ImmutableArray<double> times,
        Func<double, Validation<Problem, Number>> valueAt) =>
        All(times.Select(valueAt)).Map(values => new TimeBand(times, values));

    /// <summary>1 minus the measure at every time, with the digits of small results kept.</summary>
    public static TimeBand Complement(TimeBand band) =>
        new(band.Times, [.. band.Values.Select(Arithmetic.Complement)], levels =>
            Array.ConvertAll(band.evaluate(levels), table => CutTable.Of(table.Count, i => table[i].Complement())));
}
