using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Expressions;

/// <summary>
/// What an argument of an operator stands for, the values that it may take, and what a greater one does.
/// </summary>
internal sealed record Argument(string Name, string Range, Func<double, bool> Allows)
{
    public Effect Effect { get; init; } = Effect.Unknown;

    /// <summary>True where the result jumps as the argument moves, so that no fuzzy value can stand there.</summary>
    public bool MustBeCrisp { get; init; }

    public Argument Raising => this with { Effect = Effect.Raises };

    public Argument Lowering => this with { Effect = Effect.Lowers };

    public Argument Crisp => this with { MustBeCrisp = true };

    public static Argument Any(string name) => new(name, "", _ => true);

    public static Argument Positive(string name) => new(name, "above 0", x => x > 0);

    public static Argument NotNegative(string name) => new(name, "of 0 or more", x => x >= 0);

    public static Argument Probability(string name) => new(name, "from 0 to 1", IsFraction);
}
