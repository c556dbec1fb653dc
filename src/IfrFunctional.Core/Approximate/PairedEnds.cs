using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Approximate;

/// <summary>
/// A result from only two points of each box: one with every input at its lower end, and one with all at their upper
/// ends. That is its range only where all inputs move it the same way.
/// </summary>
internal sealed class PairedEnds
{
    private readonly ParameterSpace space;
    private readonly int[] uncertain;

    /// <summary>For a result whose inputs are named.</summary>
    public PairedEnds(Formula result)
    {
        space = new(result.Function, result.Operands);
        uncertain = space.UncertainParameters();
    }

    /// <summary>The uncertain inputs.</summary>
    public string[] Names => Array.ConvertAll(uncertain, input => space.Names[input] ?? space.Parameters[input].ToString());

    /// <summary>The result, where those of the <see cref="Names"/> that are crossed go to the other end than the rest.</summary>
    public Number Of(Func<int, bool> isCrossed)
    {
        var crossed = uncertain.Where((_, place) => isCrossed(place)).ToHashSet();
        Cut CutAt(InputCuts cuts, int level)
        {
            Cut[] box = [.. space.Parameters.Select(parameter => cuts[parameter][level])];
            WithComplement[] Point(bool isLow) => [.. box.Select((side, input) => isLow == crossed.Contains(input) ? side.High : side.Low)];
            return new(space.ValueAt(Point(isLow: true)), space.ValueAt(Point(isLow: false)));
        }

        return new Computed(space.Parameters, cuts => CutTable.Of(cuts.Count, level => CutAt(cuts, level)));
    }
}
