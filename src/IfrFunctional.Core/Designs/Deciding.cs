namespace IfrFunctional.Core.Designs;

/// <summary>Takes decisions in an open structure, and says which are left and what it costs at least.</summary>
internal static class Deciding
{
    /// <summary>Every part, those of all options too, each after its own parts.</summary>
    public static List<OpenStructure> Parts(OpenStructure whole) => Walk.PostOrder([whole], part => part.Parts);

    /// <summary>The same, without what is decided.</summary>
    public static List<OpenStructure> OpenParts(OpenStructure whole) =>
        Walk.PostOrder([whole], part => part.IsOpen ? part.Parts : []).FindAll(part => part.IsOpen);

    /// <summary>The decisions that every design must take: those that lie in no option of an open choice.</summary>
    public static IEnumerable<Decision> Next(OpenStructure whole) =>
        Walk.PostOrder([whole], part => part is Assembly { IsOpen: true } ? part.Parts : [])
            .Select(part => part.Decision)
            .OfType<Decision>();

    public static OpenStructure Take(OpenStructure whole, Decision decision, int value) =>
        Take(whole, each => each == decision ? value : null).Remainder;

    /// <summary>
    /// Takes each decision that has a value and that the design comes to. Other parts stay the same objects.
    /// </summary>
    public static (OpenStructure Remainder, Picks Taken) Take(OpenStructure whole, Func<Decision, int?> valueOf)
    {
        ImmutableArray<OpenStructure> Kept(OpenStructure part) =>
            part switch
            {
                { IsOpen: false } => [],
                Choice choice when valueOf(choice.Decision) is { } option => [choice.Parts[option]],
                _ => part.Parts,
            };

        var decided = new Dictionary<OpenStructure, OpenStructure>(ReferenceEqualityComparer.Instance);
        var taken = Picks.None;
        foreach (var part in Walk.PostOrder([whole], Kept))
        {
            var variant = part;
            while (variant is Stock { Variants: [_, ..] variants, Decision: { } which } && valueOf(which) is { } chosen)
                (variant, taken) = (variants[chosen - which.First], taken.And(Picks.One(which, chosen)));

            var value = variant.Decision is { } decision ? valueOf(decision) : null;
            if (value is not null)
                taken = taken.And(Picks.One(variant.Decision!, value.Value));
            decided[part] = Over(variant, value, ImmutableArray.CreateRange(Kept(part), inner => decided[inner]));
        }

        return (decided[whole], taken);
    }

    /// <summary>How many designs there are, at most: a decision that stands in two places counts twice.</summary>
    public static double Count(OpenStructure whole)
    {
        var counts = new Dictionary<OpenStructure, double>(ReferenceEqualityComparer.Instance);
        foreach (var part in OpenParts(whole))
        {
            var inner = part.Parts.Select(each => counts.GetValueOrDefault(each, 1));
            counts[part] = part switch
            {
                Stock stock => stock.Designs,
                Choice => inner.Sum(),
                _ => inner.Aggregate(1.0, (product, count) => product * count),
            };
        }

        return counts.GetValueOrDefault(whole, 1);
    }

    /// <summary>The cost of a design, or a cost that no design of an open structure is below.</summary>
    public static double LeastCost(OpenStructure whole)
    {
        var certain = Certain(whole);
        var bought = certain.OfType<Stock>().ToHashSet<OpenStructure>(ReferenceEqualityComparer.Instance);
        Stock[][][] choices =
        [
            .. certain
                .OfType<Choice>()
                .Select(choice =>
                    choice
                        .Parts.Select(option =>
                            Certain(option).OfType<Stock>().Where(stock => !bought.Contains(stock)).ToArray())
                        .ToArray()),
        ];

        // Units that several choices may use are bought once, so each choice answers for only its share of them.
        var users = choices
            .SelectMany(options => options.SelectMany(stocks => stocks).Select(stock => stock.Supply).Distinct())
            .CountBy(supply => supply)
            .ToDictionary();
        double Share(Stock stock) => Cost(stock) / users[stock.Supply];
        return certain.OfType<Stock>().Sum(Cost) + choices.Sum(options => options.Min(stocks => stocks.Sum(Share)));
    }

    private static double Cost(Stock stock) => stock.Least * stock.Supply.UnitCost;

    private static List<OpenStructure> Certain(OpenStructure whole) =>
        Walk.PostOrder([whole], part => part is Choice ? [] : part.Parts);

    private static OpenStructure Over(OpenStructure part, int? value, ImmutableArray<OpenStructure> parts) =>
        (part, value) switch
        {
            (Stock stock, { } count) => new Stock(stock.Supply, count, count),
            (Choice choice, not null) => new Assembly(Joint.Naming(choice.Decision.Name), parts),
            _ when parts.IsEmpty
                    || parts.SequenceEqual(
                        part.Parts,
                        (IEqualityComparer<OpenStructure>)ReferenceEqualityComparer.Instance) => part,
            (Assembly assembly, _) => new Assembly(assembly.Joint, parts),
            _ => new Choice(part.Decision!, parts),
        };
}
