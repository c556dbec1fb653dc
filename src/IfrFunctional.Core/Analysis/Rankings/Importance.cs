using System.Text.Json.Serialization;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional;

/// <summary>
/// How much one unit matters at the nominal values.
/// Q is the chance that the system has failed: Q₁ given that the unit has, and Q₀ given that it works.
/// </summary>
/// <param name="Unit">The unit's name.</param>
/// <param name="Unreliability">q, the chance that the unit has failed.</param>
/// <param name="Birnbaum">Q₁ − Q₀. It is negative where the unit's failure helps the system.</param>
/// <param name="Criticality">(Q₁ − Q₀)·q/Q, which equals the share of Q that a perfect unit would remove.</param>
/// <param name="Diagnostic">q·Q₁/Q, the chance that the unit has failed given that the system has.</param>
/// <param name="RiskAchievementWorth">Q₁/Q.</param>
/// <param name="RiskReductionWorth">Q/Q₀; infinite where the system cannot fail without the unit.</param>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed record Importance(
    string Unit,
    double Unreliability,
    double Birnbaum,
    double Criticality,
    double Diagnostic,
    double RiskAchievementWorth,
    double RiskReductionWorth)
{
    /// <summary>
    /// The chance that a minimal cut set that holds the unit has failed, given that the system has. Null where the
    /// system is not coherent, and where the budget of <see cref="SolveOptions.SearchEffort"/> ran out; the most
    /// critical units are served first.
    /// </summary>
    public double? FussellVesely { get; init; }
}

/// <summary>How much of a cut's width one component, or one input, causes.</summary>
/// <param name="Component">The name of the component or the input.</param>
/// <param name="Reduction">
/// How much narrower the system's cut would be if the component were known to have its nominal value.
/// </param>
/// <param name="Share">
/// The reduction as a share of the cut's width. The shares add up to about 1 where the band is narrow.
/// </param>
/// <param name="IsExact">False when the widths are those of enclosures, which makes the figures estimates.</param>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed record WidthShare(string Component, double Reduction, double Share, bool IsExact)
{
    /// <summary>
    /// True when <see cref="Component"/> names one input: a parameter, or a component's number such as <c>pump.rate</c>.
    /// Its share is part of its components' shares, not added to them.
    /// </summary>
    public bool IsParameter { get; init; }

    /// <summary>
    /// Rounding can make a reduction negative, or greater than a width that is all but 0.
    /// Of an endless width, a pinch takes all or nothing.
    /// </summary>
    internal static WidthShare Of(string name, double reduction, Cut whole, bool isExact)
    {
        var within = reduction > 0 ? Math.Min(reduction, whole.Width) : 0;
        var share = within == 0 ? 0 : within == whole.Width ? 1 : within / whole.Width;
        return new(name, within, share, whole.IsExact && isExact);
    }
}

/// <summary>By how many percent a result grows when one input grows by 1%, at the nominal values.</summary>
/// <param name="Input">
/// The input's name. A chance of success or a coverage counts by what it lacks, as in <c>1 − valve.test-coverage</c>.
/// </param>
/// <param name="Nominal">Its nominal value.</param>
/// <param name="Value">∂ ln result / ∂ ln input.</param>
public sealed record Elasticity(string Input, double Nominal, double Value);

/// <summary>The component that does most to put the upper end of a result's outer support where it is.</summary>
/// <param name="Component">Its name.</param>
/// <param name="Share">The share of that end that would go if it never failed.</param>
/// <param name="IfNominal">The outer support, if the component were known to have its nominal values.</param>
public sealed record Limiter(string Component, double Share, Cut IfNominal);

/// <summary>Units whose failure together fails the system, none of which can be left out.</summary>
/// <param name="Units">Their names.</param>
/// <param name="Probability">
/// The chance that all of them have failed, at the nominal values. Where causes only sometimes act, it is multiplied by
/// the chance that these alone fail the system, and a set is minimal if no unit can be left out without lowering that.
/// </param>
public sealed record MinimalCutSet(IReadOnlyList<string> Units, double Probability)
{
    /// <summary>Its units for reading.</summary>
    internal string Listed(string separator) =>
        Units.Count > 0 ? string.Join(separator, Units)
        : Probability < 1 ? "none: it can occur with no cause"
        : "none: it has failed already";

    /// <summary>Whether both list the same units in the same order, with the same chance.</summary>
    public bool Equals(MinimalCutSet? other) =>
        other is not null && Probability.Equals(other.Probability) && Units.SequenceEqual(other.Units);

    /// <inheritdoc/>
    public override int GetHashCode() => Units.Aggregate(Probability.GetHashCode(), HashCode.Combine);

    /// <summary>For example <c>{pump#1, pump#2}: 0.01</c>.</summary>
    public override string ToString() => $"{{{string.Join(", ", Units)}}}: {NumberText.Rounded(Probability)}";
}
