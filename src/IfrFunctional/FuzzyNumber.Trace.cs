using IfrFunctional.Core.Tracing;

namespace IfrFunctional;

public sealed partial class FuzzyNumber
{
    /// <summary>
    /// The values of the named inputs at which each end of a cut is reached. See <see cref="Block.WithNamedInputs"/>.
    /// </summary>
    public Trace Trace(Level level) => Traces.Of(Number, level).OrThrow();
}
