using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Lowering.Plants;

/// <summary>Parts in parallel, which deliver their sum. Like parts are counted, and then one set after another is added.</summary>
internal sealed class Total : Supply
{
    private readonly Supply inPairs;

    private Total(ImmutableArray<Supply> parts, Supply inPairs)
        : base(inPairs.Levels, parts) => this.inPairs = inPairs;

    /// <summary>Null if the sum has too many levels.</summary>
    public static Supply? Of(ImmutableArray<Supply> parts, Outputs outputs)
    {
        if (parts.Length <= 1)
            return parts.FirstOrDefault() ?? new AllOrNothing(Never, 0);

        Tally Counted(IGrouping<decimal, Supply> like) =>
            new([.. like], [.. Enumerable.Range(0, like.Count() + 1).Select(count => outputs.Capped(count * like.Key))]);

        Supply[] terms =
        [
            .. parts.Where(part => part.Levels.Length > 1),
            .. parts.Where(part => part.Levels.Length <= 1).GroupBy(part => part.Most).OrderByDescending(like => like.Key).Select(Counted),
        ];
        var sum = terms[^1];
        for (var place = terms.Length - 2; place >= 0; place--)
        {
            if (outputs.Sums(terms[place].Levels, sum.Levels) is not { } levels)
                return null;
            sum = new Pair(levels, terms[place], sum, outputs);
        }

        return new Total(parts, sum);
    }

    public override Structure Reaching(decimal level, Reach reach) => reach(inPairs, level);

    /// <summary>Two parts reach a level if the first reaches some amount, and the second what is then lacking.</summary>
    private sealed class Pair(decimal[] levels, Supply first, Supply second, Outputs outputs) : Supply(levels, [first, second])
    {
        public override Structure Reaching(decimal level, Reach reach)
        {
            var useful = first.Levels.Take(Outputs.PlaceOf(first.Levels, level) + 1).Prepend(0).Reverse();
            return AnyOf(useful.Select(amount => AllOf(reach(first, amount), reach(second, outputs.Lacking(amount, level)))));
        }
    }
}
