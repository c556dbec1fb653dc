using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Formats.Yaml;

/// <summary>Writes a <c>noisy-or</c> or a <c>conditional</c> gate over the names of its causes.</summary>
internal static class ChanceGateLines
{
    public static string Of(ChanceGate gate, string[] causes, NumberLines numbers)
    {
        // The copies of a gate share its chances, which in a file only a parameter can say.
        string? Text(NamedParameter? chance)
        {
            if (chance is null)
                return null;

            var isShared = gate.Tag.Copy.Length > 0 && chance.Value is not Trapezoidal { IsPoint: true };
            var value = isShared ? Events.AsInput(chance) : chance.Value;
            numbers.Declare([value]);
            return numbers.Text(value, gate.Label);
        }

        if (gate is NoisyOr noisy)
        {
            var chances = Scalar.Mapping(causes.Zip(gate.Chances, (cause, chance) => (cause, Text(chance))));
            return Scalar.Mapping(("noisy-or", Scalar.Mapping(("of", chances), (ChanceGates.Leak, Text(noisy.Leak)))));
        }

        var table = (ChanceTableGate)gate;
        string Row(IReadOnlyList<int> when, NamedParameter chance) =>
            Scalar.Mapping(("when", Scalar.List(when.Select(cause => causes[cause]))), ("probability", Text(chance)));
        var rows = Scalar.List(table.Rows.Zip(gate.Chances, Row));
        return Scalar.Mapping(
            ("conditional", Scalar.Mapping(("of", Scalar.List(causes)), ("rows", rows), (ChanceGates.Otherwise, Text(table.Otherwise)))));
    }
}
