using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.ComponentKinds;

namespace IfrFunctional.Formats.Models.Numbers;

/// <summary>The confidence of an estimate's support, and that of its outer support. One level stands for both.</summary>
internal sealed record Confidence(double Inner, double Outer)
{
    private static readonly Quantity Level = Quantity.Pure("confidence");

    public static Confidence? Read(Node? node, Reading reading)
    {
        if (node is null)
            return null;

        var levels = LevelsOf(node);
        if (levels.Count is not (1 or 2))
        {
            return reading.Findings.Fail<Confidence>(
                node.Place,
                $"the confidence has {levels.Count} values; give one, or one for the support and one for the outer support, as in [0.9, 0.99].");
        }

        var values = levels.Select(level => reading.Real(level, Level)).ToArray();
        return values.Contains(null) ? null : new(values[0]!.Value, values[^1]!.Value);
    }

    /// <summary>A table's cell and a setting hold a list as text.</summary>
    public static IReadOnlyList<Node> LevelsOf(Node node) =>
        node switch
        {
            ListNode list => list.Items,
            Word { Text: ['[', .. var inner, ']'] } =>
                [.. inner.Split([',', ';'], StringSplitOptions.TrimEntries).Select(text => new Word(node.Place, text))],
            _ => [node],
        };

    public FuzzyNumber Of(Func<double, FuzzyNumber> estimate) =>
        Inner == Outer ? estimate(Inner) : Estimate.AtTwoLevels(Inner, Outer, estimate);
}
