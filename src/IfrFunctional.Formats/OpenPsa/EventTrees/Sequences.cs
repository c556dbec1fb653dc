using IfrFunctional.Core.Expressions;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Formats.Mef;

/// <summary>An event, and the factor that its probability counts with.</summary>
internal sealed record Weighted(Expression Factor, Block Event);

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
        foreach (var (holder, flavour) in paths[0].Collected.Where(each => each.Holder.Tag == "collect-expression"))
        {
            var value = flavours.Value(holder, flavour);
            if (value?.Fault is { } fault)
            {
                remarks.Refuse(fault);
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
            }
            else if (value is not null)
            {
                conditions.Add(
                    events.Component($"factor {conditions.Count} at {holder.Place}", value, holder, isSet: true));
            }
        }

        var product = Expression.Of("mul", paths[0].Collected.FirstOrDefault().Holder?.Place, factors);
        if (product.Fault is { } overflow)
            remarks.Refuse(overflow);
        return conditions.Exists(condition => condition is null) || product.Fault is not null
            ? null
            : new(product, Intersection(conditions!));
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
            remarks.WarnOnce(
                path.Collected[^1].Holder,
                $"a path collects '{twice}' with two values, which count as independent events.");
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
