using IfrFunctional.Core.Extension.Operations;

namespace IfrFunctional.Core.Lifetimes.Written;

/// <summary>Tells the rates and scales of a formula from its shapes and weights, for a spread widens only those.</summary>
internal static class TimeScales
{
    /// <summary>
    /// For each input, whether it multiplies or divides a power of the time, or is added to the time itself, as in
    /// rate·t, (t/scale)^shape and scale + t.
    /// </summary>
    public static bool[] Among(TimeFormula formula, int inputs)
    {
        var parts = formula.Parts;
        var isPowerOfTime = new bool[parts.Length];
        foreach (var part in parts.Where(part => part.HasTime))
        {
            var keepsPower = part.Operation is null or Product or Quotient or WeightedSum { Weights.Length: 1 }
                || (part.Operation is Power && !parts[part.Operands[1]].HasTime);
            isPowerOfTime[part.Place] = keepsPower && part.Operands.All(place => isPowerOfTime[place] || !parts[place].HasTime);
        }

        var isScale = new bool[parts.Length];
        foreach (var part in parts.Reverse())
        {
            var isBesideTime = part.Operation is WeightedSum { Weights: [1, 1] } && part.Operands.Any(place => parts[place].IsTime);
            var holdsScales = isPowerOfTime[part.Place] || isBesideTime || isScale[part.Place];
            var factors = part.Operation is Power ? part.Operands[..1] : part.Operands;
            foreach (var place in factors.Where(place => holdsScales && !parts[place].HasTime))
                isScale[place] |= part.HasTime || part.Operation is Product or Quotient or WeightedSum;
        }

        return [.. Enumerable.Range(0, inputs).Select(input => parts.Any(part => part.Input == input && isScale[part.Place]))];
    }
}
