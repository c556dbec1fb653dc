using System.Text.Json.Serialization;
using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Numbers;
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

    /// <summary>True when what is reported is 1 minus the <see cref="Measure"/>.</summary>
    internal bool IsComplement { get; private init; }

    /// <summary>The greatest reliability.</summary>
    public static Objective Reliability(double? time = null) =>
        new(
            Compiled((system, options) => Measures.Reliability(system, time, options)),
            moreIsBetter: true,
            Composition.Survival);

    /// <summary>The least unreliability.</summary>
    public static Objective Unreliability(double? time = null) =>
        Reliability(time) with
        {
            MoreIsBetter = false,
            IsComplement = true,
        };

    /// <summary>The greatest availability, at a time or in the steady state.</summary>
    public static Objective Availability(double? time = null) =>
        new(
            Compiled((system, options) => Measures.Availability(system, time, options)),
            moreIsBetter: true,
            Composition.Chance);

    /// <summary>The least unavailability.</summary>
    public static Objective Unavailability(double? time = null) =>
        Availability(time) with
        {
            MoreIsBetter = false,
            IsComplement = true,
        };

    /// <summary>The least hazard at a time.</summary>
    public static Objective Hazard(double time) =>
        new(
            Compiled((system, options) => Measures.Hazard(system, time, options)),
            moreIsBetter: false,
            Composition.Sum);

    /// <summary>The longest mean time to failure.</summary>
    public static Objective Mttf() => Of(Compiled(Measures.Mttf), moreIsBetter: true, isMonotone: true);

    /// <summary>Any other measure.</summary>
    /// <param name="measure">Measures one design.</param>
    /// <param name="moreIsBetter">Which way is better.</param>
    /// <param name="isMonotone">
    /// A promise that making a part perfect never makes the measure worse, so that designs can be ruled out unseen.
    /// </param>
    public static Objective Of(
        Func<Structure, SolveOptions, Validation<Problem, Number>> measure,
        bool moreIsBetter,
        bool isMonotone = false) => new(measure, moreIsBetter, isMonotone ? Composition.Monotone : Composition.None);

    private static Func<Structure, SolveOptions, Validation<Problem, Number>> Compiled(
        Func<CompiledSystem, SolveOptions, Validation<Problem, Number>> measure) =>
        (structure, options) => CompiledSystem.Compile(structure, options).Bind(system => measure(system, options));
}
