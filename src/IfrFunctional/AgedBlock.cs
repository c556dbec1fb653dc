using IfrFunctional.Core.Analysis;

namespace IfrFunctional;

/// <summary>
/// A system that is known to work at some age, from <see cref="Block.AtAge"/>. Times count from that age.
/// Its measures need a coherent system without repair.
/// </summary>
public sealed class AgedBlock
{
    private readonly Func<SolveOptions?, CompiledSystem> compiled;

    internal AgedBlock(Func<SolveOptions?, CompiledSystem> compiled, double age) =>
        (this.compiled, Age) = (compiled, age);

    /// <summary>The age at which it is known to work.</summary>
    public double Age { get; }

    /// <summary>R(age + time)/R(age).</summary>
    public FuzzyNumber Reliability(double time, SolveOptions? options = null) =>
        new(AgedMeasures.Reliability(compiled(options), Age, time, options).OrThrow());

    /// <summary>The chance that it fails within a further time.</summary>
    public FuzzyNumber Unreliability(double time, SolveOptions? options = null) =>
        Reliability(time, options).Complement();

    /// <summary>The hazard after a further time.</summary>
    public FuzzyNumber Hazard(double time, SolveOptions? options = null) =>
        new(AgedMeasures.Hazard(compiled(options), Age, time, options).OrThrow());

    /// <summary>The chance that its remaining life ends from one time to another.</summary>
    public FuzzyNumber Between(double from, double to, SolveOptions? options = null) =>
        new(AgedMeasures.Between(compiled(options), Age, from, to, options).OrThrow());

    /// <summary>The mean remaining life.</summary>
    public FuzzyNumber Mttf(SolveOptions? options = null) =>
        new(AgedMeasures.Mttf(compiled(options), Age, options).OrThrow());

    /// <summary>The further time after which its reliability has fallen to a value.</summary>
    public FuzzyNumber Life(double reliability, SolveOptions? options = null) =>
        new(AgedMeasures.Life(compiled(options), Age, reliability, options).OrThrow());
}

public sealed partial class Block
{
    /// <summary>This system, given that it works at an age.</summary>
    public AgedBlock AtAge(double age) => new(Compiled, age);
}
