using IfrFunctional.Core.Expressions;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Formats.Mef.EventTrees;

/// <summary>An event, and the factor that its probability counts with.</summary>
internal sealed record Weighted(Expression Factor, Block Event)
{
    /// <summary>True where the factor holds a rate, so that the term is a frequency.</summary>
    public bool IsFrequency { get; init; }
}

/// <summary>From the paths of an event tree to the chance of each sequence.</summary>
internal sealed class Sequences(Flavours flavours, BasicEvents events, Remarks remarks)
{
    private static readonly Block Certain = Block.Constant(works: false);

    /// <summary>Each sequence that a path reaches, as a sum.</summary>
    public IEnumerable<(string Name, Weighted[] Terms)> Of(IEnumerable<Route> routes) =>
        routes.GroupBy(route => route.Sequence!).Select(paths => (paths.Key, Terms(paths)));

    // A formula is an event, so paths that differ only in formulas make one union.
    // Others exclude each other, and add up.
    private Weighted[] Terms(IEnumerable<Route> paths) =>
        [.. paths.GroupBy(Values, SequenceOfValues.Instance).Select(alike => Term([.. alike])).OfType<Weighted>()];

    private static Collected[] Values(Route route) =>
        [
            .. route.Collected.Where(each => each.Holder.Tag == "collect-expression"),
            .. route
                .Collected.Select(each => each.Flavour.ValuesOnly)
                .Where(values => !values.Settings.IsEmpty)
                .Distinct()
                .Select(values => new Collected(null!, values)),
        ];

    private Weighted? Term(Route[] paths)
    {
        var factors = new List<Expression> { Expression.Of(1) };
        var conditions = new List<Block?> { Union(paths.Select(Formulas)) };
        var power = 0;
        foreach (var (holder, flavour) in paths[0].Collected.Where(each => each.Holder.Tag == "collect-expression"))
        {
            var operand = flavours.Value(holder, flavour);
            var value = operand?.Value;
            if (value?.Fault is { } fault)
            {
                remarks.Refuse(fault);
            }
            else if (operand is { Power: < 0, HasBareFactor: true } or { Power: < 0, Value.ChangesWithTime: true })
            {
                remarks.Refuse(
                    holder,
                    $"{holder} holds a rate times another number, and may be a frequency or a probability; make it a parameter, with the unit hours-1 for a frequency or float for a probability.");
            }
            else if (value?.Constant < 0)
            {
                remarks.Refuse(
                    holder,
                    Refusal.Text($"{holder} has the value {value.Constant}; give one of 0 or more."));
            }
            else if (value is { ChangesWithTime: false })
            {
                factors.Add(value);
                power += operand!.HasBareFactor ? 0 : operand.Power;
            }
            else if (value is not null)
            {
                conditions.Add(
                    events.Component(Refusal.Text($"factor {conditions.Count} on line {holder.Line}"), value, holder, isSet: true));
            }
        }

        if (power is not (0 or -1))
        {
            remarks.Refuse(
                paths[0].Collected[^1].Holder,
                $"by their units, the expressions on a path to '{paths[0].Sequence}' multiply to neither a probability nor a frequency; correct their units.");
        }

        var product = Expression.Of("mul", paths[0].Collected.FirstOrDefault().Holder?.Place, factors);
        if (product.Fault is { } overflow)
            remarks.Refuse(overflow);
        return conditions.Exists(condition => condition is null) || product.Fault is not null
            ? null
            : new(product, Intersection(conditions!)) { IsFrequency = power == -1 };
    }

    private static Block? Union(IEnumerable<Block?> parts) =>
        parts.Distinct().ToArray() switch
        {
            var all when all.Any(part => part is null) => null,
            [var only] => only,
            var all => FaultTree.Or(all!),
        };

    private static Block Intersection(IEnumerable<Block> parts) =>
        parts.Where(part => part != Certain).Distinct().ToArray() switch
        {
            [] => Certain,
            [var only] => only,
            var all => FaultTree.And(all),
        };

    private Block? Formulas(Route path)
    {
        Block?[] formulas =
        [
            .. path
                .Collected.Where(each => each.Holder.Tag == "collect-formula")
                .Select(each => flavours.Formula(each.Holder, each.Flavour)),
        ];
        if (formulas.Any(formula => formula is null))
            return null;

        var all = Intersection(formulas!);
        if (
            events.VariantOf.Count > 0
            && Folds
                .Units(all.Structure)
                .CountBy(unit => events.VariantOf.GetValueOrDefault(unit.Name, unit.Name))
                .FirstOrDefault(each => each.Value > 1)
                is { Key: { } twice })
        {
            remarks.Refuse(
                path.Collected[^1].Holder,
                $"a path collects '{twice}' with two values, and the format does not say how they go together; set it with direction=\"both\", or make it two events.");
        }

        return all;
    }

    private sealed class SequenceOfValues : IEqualityComparer<Collected[]>
    {
        public static SequenceOfValues Instance { get; } = new();

        public bool Equals(Collected[]? x, Collected[]? y) => x.AsSpan().SequenceEqual(y);

        public int GetHashCode(Collected[] values) => values.Aggregate(0, HashCode.Combine);
    }
}
