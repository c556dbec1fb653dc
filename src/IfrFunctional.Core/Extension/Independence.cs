using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Extension;

/// <summary>A box takes each input to vary on its own, which inputs that share a named parameter do not.</summary>
internal static class Independence
{
    // Each operand that is solved on its own takes room on the stack, so a longer chain of operations is solved as a
    // whole.
    private const int DeepestChain = 8;

    /// <summary>
    /// The measure as it is, if its inputs' own cuts give its exact range; else the same measure as one of the
    /// parameters.
    /// </summary>
    public static (IMeasure Measure, ImmutableArray<Number> Inputs) Restore(
        IMeasure measure,
        ImmutableArray<Number> inputs)
    {
        var isDeep = measure is IOperation && inputs.Any(input => input is Formula { Depth: >= DeepestChain });
        if (!isDeep && Holds(measure, inputs))
            return (measure, inputs);

        var space = new ParameterSpace(measure, inputs);
        return (space, space.Parameters);
    }

    /// <summary>Whether the inputs' own cuts give the measure's exact range.</summary>
    public static bool Holds(IMeasure measure, ImmutableArray<Number> inputs) =>
        inputs.Count(input => input is Formula) < 2 || !new ParameterSpace(measure, inputs).TiesInputsTogether;
}
