using System.Text.Json.Serialization;
using IfrFunctional.Json;
using LanguageExt;

namespace IfrFunctional;

/// <summary>
/// The greatest membership μ̂, the least non-membership ν̂ and the exponent δ of a number, with μ̂^δ + ν̂^δ ≤ 1.
/// </summary>
[JsonConverter(typeof(HeightsJsonConverter))]
public sealed record Heights
{
    // A level such as 1 − 0.7 misses a height of 0.3 by a rounding error, and still means it.
    private const double LevelRounding = 1e-15;

    internal const double Slack = 1e-12;

    internal Heights(double mu, double nu, double delta) => (Mu, Nu, Delta) = (mu, nu, delta);

    /// <summary>μ̂, the membership of the core.</summary>
    public double Mu { get; }

    /// <summary>ν̂, the non-membership of the core.</summary>
    public double Nu { get; }

    /// <summary>δ, which bends the sides and sets how much μ and ν may add up to.</summary>
    public double Delta { get; }

    internal static Heights Full { get; } = new(1, 0, 1);

    /// <summary>Whether α^δ + β^δ ≤ 1, so that the (α, β)-cut exists.</summary>
    public bool Admits(double alpha, double beta) => alpha >= 0 && beta >= 0 && Power(alpha) + Power(beta) <= 1 + Slack;

    /// <summary>The greatest level that may be paired with the given one: (1 − level^δ)^(1/δ).</summary>
    internal double Opposite(double level) => Root(1 - Power(Math.Clamp(level, 0, 1)));

    internal static IEnumerable<Option<Problem>> Problems(double mu, double nu, double delta)
    {
        Option<Problem>[] each =
        [
            mu is > 0 and <= 1 ? NoProblem : Bad($"the height μ is {mu}; give a number above 0, up to 1."),
            nu is >= 0 and < 1 ? NoProblem : Bad($"the height ν is {nu}; give a number from 0, below 1."),
            Positive("the exponent δ", delta),
        ];
        return each.Any(problem => problem.IsSome) || new Heights(mu, nu, delta).Admits(mu, nu)
            ? each
            : [Bad($"μ = {mu} and ν = {nu} with δ = {delta} break μ^δ + ν^δ ≤ 1; lower μ or ν.")];
    }

    internal double Power(double grade) => Delta == 1 ? grade : Math.Pow(grade, Delta);

    internal double Root(double power) => Math.Pow(Math.Max(0, power), 1 / Delta);

    internal bool Reaches(Level level) =>
        level.IsAlpha ? level.Value <= Mu + LevelRounding : level.Value >= Nu - LevelRounding;
}
