namespace IfrFunctional;

/// <summary>
/// A system that has not failed by some age, from <see cref="Block.AtAge"/>. Times count from that age.
/// </summary>
public sealed class AgedBlock
{
    private readonly Block system;

    internal AgedBlock(Block system, double age) => (this.system, Age) = (system, age);

    /// <summary>The age at which it is known to work.</summary>
    public double Age { get; }

    /// <summary>R(age + time)/R(age).</summary>
    public FuzzyNumber Reliability(double time, SolveOptions? options = null) =>
        Ask(Query.Reliability(time), options);

    /// <summary>The chance that it fails within a further time.</summary>
    public FuzzyNumber Unreliability(double time, SolveOptions? options = null) =>
        Ask(Query.Unreliability(time), options);

    /// <summary>The hazard after a further time.</summary>
    public FuzzyNumber Hazard(double time, SolveOptions? options = null) => Ask(Query.Hazard(time), options);

    /// <summary>The chance that its remaining life ends from one time to another.</summary>
    public FuzzyNumber Between(double from, double to, SolveOptions? options = null) =>
        Ask(Query.Between(from, to), options);

    /// <summary>The mean remaining life.</summary>
    public FuzzyNumber Mttf(SolveOptions? options = null) => Ask(Query.Mttf(), options);

    /// <summary>The further time after which its reliability has fallen to a value.</summary>
    public FuzzyNumber Life(double reliability, SolveOptions? options = null) =>
        Ask(Query.Life(reliability), options);

    private FuzzyNumber Ask(Query query, SolveOptions? options) => system.Ask(query.AtAge(Age), options);
}

public sealed partial class Block
{
    /// <summary>This system, given that it has not failed by an age.</summary>
    public AgedBlock AtAge(double age) => new(this, age);
}
