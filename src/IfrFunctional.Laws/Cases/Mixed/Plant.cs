using IfrFunctional.Core.Structures;
using IfrFunctional.Laws.Oracles;

namespace IfrFunctional.Laws.Cases.Mixed;

/// <summary>
/// Parts of every kind, with some of their quantities uncertain. A layout is a block over stand-ins for their places.
/// The library gets it with the parts in those places, and the oracle lists its states.
/// </summary>
internal sealed record Plant(Part[] Parts, Quantity[] Uncertain)
{
    private const int MostUnknowns = 3;
    private const int MostStates = 72;

    public Block[] StandIns => [.. Parts.SelectMany(part => part.Places).Select(place => Block.Component(place, 0.5))];

    public FuzzyNumber[] Unknowns => UnknownsOf(Uncertain);

    /// <summary>The same with one quantity fewer uncertain.</summary>
    public IEnumerable<Plant> Simpler =>
        Uncertain.Select(known => this with { Uncertain = [.. Uncertain.Except([known])] });

    public static Gen<Plant> Crisp(Func<string, Gen<Part>> partNamed) =>
        from count in Gen.Elements(1, 2, 2, 3)
        from parts in Gen.CollectToArray("ABC"[..count], letter => partNamed($"{letter}"))
        select new Plant(parts, []);

    public static string[] PlacesOf(IEnumerable<Block> layouts) =>
        [.. layouts.SelectMany(layout => Folds.Units(layout.Structure)).Select(unit => unit.Name).Distinct()];

    /// <summary>Makes some quantities uncertain: of the parts in some places, and of some others.</summary>
    public Gen<Plant> Blurred(string[] places, params Quantity[] others) =>
        from order in Gen.Shuffle<Quantity>([.. PartsIn(places).SelectMany(part => part.Quantities), .. others])
        let uncertain = order.Aggregate<Quantity, Quantity[]>([], (taken, next) =>
            UnknownsOf([.. taken, next]).Length <= MostUnknowns ? [.. taken, next] : taken)
        select this with { Uncertain = uncertain };

    public IEnumerable<Part> PartsIn(string[] places) => Parts.Where(part => part.Places.Any(places.Contains));

    public Behaviour[] UnitsIn(string[] places) =>
        [.. PartsIn(places).SelectMany(part => part.Blocks(Number)).SelectMany(SystemCases.Components).Select(unit => unit.Behaviour)];

    public bool CanBeListed(string[] places) =>
        ChainsIn(places, quantity => quantity.Usual).Aggregate(1L, (states, each) => states * each.Chain.Works.Length)
        <= MostStates;

    public FuzzyNumber Number(Quantity quantity) => Uncertain.Contains(quantity) ? quantity.Number : quantity.Usual;

    /// <summary>Each quantity at a point of the unknowns.</summary>
    public Func<Quantity, double> At(Func<FuzzyNumber, double> valueOf) =>
        quantity => Uncertain.Contains(quantity) ? quantity.At(valueOf) : quantity.Usual;

    /// <summary>What puts the parts into a layout.</summary>
    public Func<Block, Block> Filling()
    {
        var blocks = Parts.SelectMany(part => part.Places.Zip(part.Blocks(Number))).ToDictionary();
        return layout => layout.Rewrite((part, inner) =>
            part is Unit place ? blocks[place.Name] : SystemCases.Over(part, inner));
    }

    /// <summary>The chain of all states of some places. It works as a rule says, from which of the places do.</summary>
    public ListedChain Listed(string[] places, Func<Quantity, double> value, Func<Func<string, bool>, bool> works)
    {
        var chains = ChainsIn(places, value).ToArray();
        return ListedChain.ByStates(
            [.. chains.Select(each => each.Chain)],
            states => works(place => !chains.Where((each, i) => each.Fails(states[i], place)).Any()));
    }

    public string Text(string[] places) =>
        string.Concat(PartsIn(places).Select(part => $"\n    {part.Name}: {part.Text(Number)}"))
        + string.Concat(
            from unknown in Unknowns
            where unknown.MembershipCorners is null
            select $"\n    {unknown}: {Shown.Case(unknown.AlphaCut(0))} within {Shown.Case(unknown.BetaCut(1))}");

    private static FuzzyNumber[] UnknownsOf(Quantity[] quantities) =>
        [.. quantities.SelectMany(quantity => quantity.Unknowns)
            .Distinct<FuzzyNumber>(ReferenceEqualityComparer.Instance)];

    private IEnumerable<Serving> ChainsIn(string[] places, Func<Quantity, double> value) =>
        PartsIn(places).SelectMany(part => part.Chains(places, value));
}
