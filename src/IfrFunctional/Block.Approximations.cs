using IfrFunctional.Core.Approximate;
using IfrFunctional.Core.Tracing;

namespace IfrFunctional;

// What published studies compute, to set beside Availability(time), which without repair is the reliability.
public sealed partial class Block
{
    /// <summary>The chance of working by interval arithmetic on each gate, as if its inputs were unrelated.</summary>
    /// <param name="time">The time; with repair, none means the steady state.</param>
    /// <param name="asFaultTree">
    /// Whether a voting gate sums the states in which it has failed, or those in which it works.
    /// </param>
    public FuzzyNumber GateByGateApproximation(double? time = null, bool asFaultTree = false) =>
        new(Approximations.GateByGate(Measured, time, asFaultTree).OrThrow());

    /// <summary>
    /// The chance of working by the same formulas under the weakest t-norm, which lets one operand vary at a time.
    /// </summary>
    /// <param name="time">The time; with repair, none means the steady state.</param>
    /// <param name="asFaultTree">
    /// Whether a voting gate sums the states in which it has failed, or those in which it works.
    /// </param>
    public FuzzyNumber WeakestTNormApproximation(double? time = null, bool asFaultTree = false) =>
        new(Approximations.WeakestTNorm(Measured, time, asFaultTree).OrThrow());

    /// <summary>
    /// The availability by the lambda-tau formulas in interval arithmetic. Every unit must be repairable.
    /// </summary>
    public FuzzyNumber LambdaTauApproximation(double? time = null) =>
        new(Approximations.LambdaTau(Measured, time).OrThrow());

    /// <summary>Draws of a measure, with each input's membership function read as a probability density.</summary>
    /// <param name="measure">The measure, such as <c>block => block.Reliability(1000)</c>.</param>
    /// <param name="draws">How many points to draw.</param>
    /// <param name="seed">The same seed gives the same draws.</param>
    /// <param name="options">For cancellation.</param>
    public MonteCarlo Simulate(
        Func<Block, FuzzyNumber> measure,
        int draws = 10_000,
        int seed = 1,
        SolveOptions? options = null) =>
        MonteCarlo.Of(NotNull(measure)(WithNamedInputs()).Number, draws, seed, options).OrThrow();

    /// <summary>
    /// The same block with each uncertain number named, as in <c>pump.rate</c>, so that its measures can be traced.
    /// </summary>
    public Block WithNamedInputs() => With(Traces.Naming(Structure));
}
