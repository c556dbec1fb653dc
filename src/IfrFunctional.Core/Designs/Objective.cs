using System.Text.Json.Serialization;
using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Queries;
using IfrFunctional.Core.Structures;
using IfrFunctional.Json;
using LanguageExt;

namespace IfrFunctional.Core.Designs;

/// <summary>
/// How the measure of a system follows from those of its parts. The more is known, the fewer designs are measured.
/// </summary>
internal enum Composition
{
    /// <summary>Nothing is known.</summary>
    None,

    /// <summary>A system that works whenever another does is no worse, as with the MTTF.</summary>
    Monotone,

    /// <summary>The values of independent parts in series add up, as hazards do.</summary>
    Sum,

    /// <summary>
    /// The chance of having worked all along: a product in series, and without repair the same as <see cref="Chance"/>.
    /// </summary>
    Survival,

    /// <summary>
    /// The chance of working at one instant, which depends on an independent part only through that part's chance.
    /// </summary>
    Chance,
}

/// <summary>What makes one design better than another: a measure, and which of its values counts.</summary>
[JsonConverter(typeof(SystemJsonConverter<Objective>))]
public sealed record Objective
{
    private Objective(
        Func<Structure, SolveOptions, Validation<Problem, Number>> measure,
        bool moreIsBetter,
        Composition composition) => (Measure, MoreIsBetter, Composition) = (measure, moreIsBetter, composition);

    /// <summary>True for reliability and the like; false for a chance or a rate of failing.</summary>
    public bool MoreIsBetter { get; private init; }

    /// <summary>True to judge a design by its nominal value, and not by the worse end of its cut.</summary>
    public bool ByNominal { get; init; }

    /// <summary>
    /// The (α, β)-cut whose ends are judged and reported. Null means the outer support, which holds every value.
    /// </summary>
    public (double Alpha, double Beta)? Cut { get; init; }

    /// <summary>For a chance, always that of working: see <see cref="IsComplement"/>.</summary>
    internal Func<Structure, SolveOptions, Validation<Problem, Number>> Measure { get; }

    internal Composition Composition { get; }

    /// <summary>The query that is measured, unless that is a function of the user's.</summary>
    internal Query? Query { get; private init; }

    /// <summary>True when what is reported is 1 minus the <see cref="Measure"/>.</summary>
    internal bool IsComplement { get; private init; }

    /// <summary>The best value of any measure.</summary>
    public static Objective Of(Query query)
    {
        var measured = query with { IsComplement = false };
        Validation<Problem, Number> Measure(Structure structure, SolveOptions options) =>
            CompiledSystem.Compile(structure, options).Bind(system => Answers.Of(system, measured, options));

        var composition = query switch
        {
            HazardQuery => Composition.Sum,
            ReliabilityQuery { Age: null } => Composition.Survival,
            AvailabilityQuery => Composition.Chance,
            _ => query.IsMonotone ? Composition.Monotone : Composition.None,
        };
        return new(Measure, query.MoreIsBetter, composition) { Query = measured, IsComplement = query.IsComplement };
    }

    /// <summary>A measure of your own.</summary>
    /// <param name="measure">Measures one design.</param>
    /// <param name="moreIsBetter">Which way is better.</param>
    /// <param name="isMonotone">
    /// A promise that making a part perfect never makes the measure worse, so that designs can be ruled out unseen.
    /// </param>
    public static Objective Of(
        Func<Structure, SolveOptions, Validation<Problem, Number>> measure,
        bool moreIsBetter,
        bool isMonotone = false) => new(measure, moreIsBetter, isMonotone ? Composition.Monotone : Composition.None);
}
