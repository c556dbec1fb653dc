using IfrFunctional.Core;
using IfrFunctional.Core.Structures;
using IfrFunctional.Formats.Solving;

namespace IfrFunctional.Formats;

/// <summary>One event's chance of having occurred, before the evidence and after it, with the cuts worked out.</summary>
/// <param name="Name">The event's name.</param>
/// <param name="Before">Its chance with nothing known.</param>
/// <param name="After">Its chance given the evidence.</param>
public sealed record CauseRow(string Name, Result Before, Result After)
{
    /// <summary>The causes that it is more probable than, for every value in the outer supports of the inputs.</summary>
    public IReadOnlyList<string> MoreProbableThan { get; init => field = ValueList.Of(value); } = ValueList.Of<string>([]);
}

/// <summary>The diagnosis of one top at one time.</summary>
/// <param name="Top">The top's name, or null for the whole of a model file.</param>
/// <param name="Time">The time; null where there is none, and for the steady state.</param>
public sealed record DiagnosisResult(string? Top, double? Time)
{
    /// <summary>The events that are known to have occurred.</summary>
    public IReadOnlyList<string> Given { get; init => field = ValueList.Of(value); } = ValueList.Of<string>([]);

    /// <summary>The events that are known not to have.</summary>
    public IReadOnlyList<string> GivenNot { get; init => field = ValueList.Of(value); } = ValueList.Of<string>([]);

    /// <summary>The top event itself; null where it is among the evidence.</summary>
    public CauseRow? TopEvent { get; init; }

    /// <summary>The units, by falling nominal chance given the evidence.</summary>
    public IReadOnlyList<CauseRow> Causes { get; init => field = ValueList.Of(value); } = ValueList.Of<CauseRow>([]);

    /// <inheritdoc cref="Diagnosis.InspectNext"/>
    public IReadOnlyList<string> InspectNext { get; init => field = ValueList.Of(value); } = ValueList.Of<string>([]);

    /// <summary>How many pairs of causes a budget has left undecided.</summary>
    public long OpenPairs { get; init; }

    /// <summary>True where the chances change with time, and no time was given.</summary>
    public bool IsSteadyState { get; init; }

    /// <summary>Such as <c>alarm and not fire</c>.</summary>
    internal string Evidence => string.Join(" and ", Given.Concat(GivenNot.Select(name => $"not {name}")));

    /// <summary>The least μ̂ of any input.</summary>
    internal double Height => Causes.Select(cause => cause.After.Value.Heights.Mu).DefaultIfEmpty(1).Min();

    /// <summary>With no evidence, the top is taken to have occurred.</summary>
    internal static DiagnosisResult Of(Question asked, double? time)
    {
        var (top, options) = (asked.Top, asked.Options);
        var name = top.Name ?? (Observed.Bare(top.Block.Structure) as Named)?.Name ?? (asked.Model.IsFaultTree ? "fault-tree" : "system");
        var whole = top.Block.Structure;
        var observed = whole as Observed ?? (Observed)Observed.Of(whole, [new(name, whole, HasOccurred: true)]);
        var block = new Block(observed);
        var diagnosis = block.Diagnose(time, options);

        var measure = block.Traits.HasRepair ? Measure.Unavailability : Measure.Unreliability;
        var cutting = new Cutting(asked.Request, options) { WithExpected = false };
        Result Cut(string part, FuzzyNumber chance)
        {
            // A pair that the heights do not admit is refused by the number.
            foreach (var (alpha, beta) in asked.Request.Cuts.Where(cut => !chance.Heights.Admits(cut.Alpha, cut.Beta)))
                chance.Cut(alpha, beta);
            return cutting.Cut(new([new(measure, part, chance) { Time = time }])).Single();
        }

        CauseRow RowOf(Cause cause) =>
            new(cause.Name, Cut(cause.Name, cause.Before), Cut(cause.Name, cause.After)) { MoreProbableThan = cause.MoreProbableThan };

        var query = block.ChanceOfFailure(time);
        var isObserved = observed.Evidence.Any(seen => seen.Event.Equals(observed.Whole));
        return new(top.Name, time)
        {
            Given = [.. observed.Evidence.Where(seen => seen.HasOccurred).Select(seen => seen.Name)],
            GivenNot = [.. observed.Evidence.Where(seen => !seen.HasOccurred).Select(seen => seen.Name)],
            TopEvent = isObserved ? null : RowOf(new(name, new Block(observed.Whole).Ask(query, options), block.Ask(query, options), [])),
            Causes = [.. diagnosis.Causes.Select(RowOf)],
            InspectNext = diagnosis.InspectNext,
            OpenPairs = diagnosis.OpenPairs,
            IsSteadyState = time is null && block.Traits.ChangesWithTime,
        };
    }
}
