using IfrFunctional.Core.Designs;

namespace IfrFunctional;

/// <summary>
/// What makes one design better than another.
/// Unless it says otherwise, that is the worse end of the measure's outer support.
/// </summary>
public sealed class Goal
{
    /// <summary>Wraps an objective of the functional core.</summary>
    public Goal(Objective objective) => Objective = NotNull(objective);

    /// <summary>The same for the functions of the core.</summary>
    public Objective Objective { get; }

    /// <summary>The greatest reliability.</summary>
    public static Goal Reliability(double? time = null) => Of(Query.Reliability(time));

    /// <summary>The least unreliability.</summary>
    public static Goal Unreliability(double? time = null) => Of(Query.Unreliability(time));

    /// <summary>The greatest availability, at a time or in the steady state.</summary>
    public static Goal Availability(double? time = null) => Of(Query.Availability(time));

    /// <summary>The least unavailability.</summary>
    public static Goal Unavailability(double? time = null) => Of(Query.Unavailability(time));

    /// <summary>The least hazard at a time.</summary>
    public static Goal Hazard(double time) => Of(Query.Hazard(time));

    /// <summary>The longest mean time to failure.</summary>
    public static Goal Mttf() => Of(Query.Mttf());

    /// <summary>The best value of any measure, as in <c>Goal.Of(Query.Pfd(8760))</c>.</summary>
    public static Goal Of(Query query) => new(Objective.Of(NotNull(query)));

    /// <summary>A measure of your own.</summary>
    /// <param name="measure">
    /// Measures one design within the options, as <c>(design, options) => 2 * design.Pfd(8760, options)</c> does.
    /// </param>
    /// <param name="moreIsBetter">Which way is better.</param>
    /// <param name="isMonotone">
    /// A promise that making a part perfect never makes the measure worse, so that designs can be ruled out unseen.
    /// </param>
    public static Goal Of(Func<Block, SolveOptions, FuzzyNumber> measure, bool moreIsBetter, bool isMonotone = false)
    {
        NotNull(measure);
        return new(
            Objective.Of(
                (structure, options) => OpenBlock.Attempt(() => measure(new(structure), options).Number),
                moreIsBetter,
                isMonotone));
    }

    /// <summary>This goal, judged by the nominal value.</summary>
    public Goal ByNominal() => new(Objective with { ByNominal = true });

    /// <summary>This goal, with the (α, β)-cut in place of the outer support.</summary>
    public Goal AtCut(double alpha, double beta) => new(Objective with { Cut = (alpha, beta) });
}
