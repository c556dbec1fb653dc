namespace IfrFunctional.Core.Chains;

/// <summary>The plainest units as chains of two states, for when they are part of a larger chain.</summary>
internal static class SimpleChains
{
    private const int Up = 0;
    private const int Down = 1;

    /// <summary>A unit that works with the chance that is its input, and stays as it is.</summary>
    public static Chain Fixed { get; } =
        new([true, false], [(Up, Term.Of(0)), (Down, Term.Of(0, FactorForm.Complement))], [], []);

    /// <summary>A unit that fails at the rate that is its input.</summary>
    public static Chain ByRate { get; } = Working([new(Up, Down, Term.Of(0))]);

    /// <summary>A unit whose mean life is its input.</summary>
    public static Chain ByMean { get; } = Working([new(Up, Down, Term.Of(0, FactorForm.Reciprocal))]);

    /// <summary>A unit whose inputs are its failure rate and its mean time to repair.</summary>
    public static Chain Repairable { get; } =
        Working([new(Up, Down, Term.Of(0)), new(Down, Up, Term.Of(1, FactorForm.Reciprocal))]);

    /// <summary>A unit that is known to work, or known to have failed.</summary>
    public static Chain Certain(bool works) => new([works], [(0, Term.One)], [], []);

    /// <summary>Erlang's life: a unit that wears through some stages, each at the same rate.</summary>
    public static Chain InStages(int stages, Term rate) =>
        new(
            [.. Enumerable.Repeat(true, stages), false],
            [(Up, Term.One)],
            [.. Enumerable.Range(0, stages).Select(stage => new Move(stage, stage + 1, rate))],
            []);

    private static Chain Working(ImmutableArray<Move> moves) => new([true, false], [(Up, Term.One)], moves, []);
}
