using IfrFunctional.Laws.Oracles;

namespace IfrFunctional.Laws.Cases.Mixed;

/// <summary>A query of a plant under any gates.</summary>
internal sealed record SystemQuestion(Plant Plant, Block Layout, Query Query) : Question(Plant)
{
    /// <summary>Every measure, of every system that offers it.</summary>
    public static Arbitrary<SystemQuestion> Any { get; } =
        Arb.From(
            Gen.Frequency((7, Of(Gen.OneOf(OfLife, OfCourse), isCoherent: true)), (1, Of(OfCourse, isCoherent: false))),
            Simpler);

    /// <summary>The measures that a system still has where its diagram is too large to build.</summary>
    public static Arbitrary<SystemQuestion> Availabilities { get; } =
        Arb.From(
            Of(Times.SelectMany(time =>
                Gen.Elements(Query.Availability(time), Query.Unavailability(time))), isCoherent: true),
            Simpler);

    public static string[] Branches { get; } =
    [
        .. "reliability unreliability hazard between life mttf".Split(' '),
        .. "availability unavailability frequency failures pfd pfh mtbf mdt".Split(' '),
        .. Kind.All.Select(kind => kind.Name),
        "an age",
        "the long run",
        "a standby group",
        "a gate of chance",
        .. Enum.GetNames<Tie>(),
        "a common cause",
        "NOT or XOR",
    ];

    public Block System => Plant.Filling()(Layout);

    public IEnumerable<string> Reached =>
        [
            Query.Name,
            Query.Age is null ? "" : "an age",
            Query is { Time: null, Name: "unavailability" or "frequency" or "pfd" or "pfh" } ? "the long run" : "",
            Layout.Traits.IsCoherent ? "" : "NOT or XOR",
            .. Plant.PartsIn(Places).Select(part => (part as Copies)?.Kind.Name ?? (part as Tied)?.Tie.ToString() ?? (part is Chancy ? "a gate of chance" : "a standby group")),
            .. Plant.PartsIn(Places).Select(part => part is Copies { Beta: not null } ? "a common cause" : ""),
        ];

    private static Gen<Query> OfLife =>
        from time in Times
        from endOfLife in Gen.Elements(0.213, 0.617)
        from query in Gen.Elements(
            Query.Reliability(time),
            Query.Unreliability(time),
            Query.Hazard(time),
            Query.Between(time, 1.6 * time),
            Query.Life(endOfLife),
            Query.Mttf())
        from aged in Gen.Elements(query, query, query, query.AtAge(0.4), query.AtAge(1))
        select aged;

    private static Gen<Query> OfCourse =>
        from time in Times
        from orLongRun in Gen.Elements<double?>(time, time, null)
        from query in Gen.Elements(
            Query.Availability(orLongRun),
            Query.Unavailability(orLongRun),
            Query.Frequency(orLongRun),
            Query.Failures(time),
            Query.Pfd(orLongRun),
            Query.Pfh(orLongRun),
            Query.Mtbf(),
            Query.Mdt())
        select query;

    private string[] Places => Plant.PlacesOf([Layout]);

    public override FuzzyNumber Answer(SolveOptions options)
    {
        try
        {
            // A life is searched at each step of a bisection, which is too slow for a law with any effort.
            return System.Ask(Query, Query.EndOfLife is null ? options : options with { SearchEffort = 0 });
        }
        catch (IfrException refusal) when (refusal.IsLimit)
        {
            throw new SkippedException();
        }
    }

    public override string ToString() => $"the {Query} of {Shown.Layout(Layout)}{Plant.Text(Places)}";

    protected override double Listed(Func<Quantity, double> value) =>
        Plant.Listed(Places, value, new States(Layout).Works).Answer(Query);

    private static Gen<SystemQuestion> Of(Gen<Query> queries, bool isCoherent) =>
        (
            from draw in Quantities.Any
            from crisp in Plant.Crisp(name => isCoherent ? Part.AnyOrTied(name, draw) : Part.Any(name, draw))
            from layout in Layouts(crisp.StandIns, isCoherent)
            from plant in crisp.Blurred(Plant.PlacesOf([layout]))
            from query in queries
            select new SystemQuestion(plant, layout, query)).Where(question => question.CanBeAsked());

    private static Gen<Block> Layouts(Block[] places, bool isCoherent) =>
        Gen.Frequency(
            (isCoherent ? 1 : 0, Gen.Choose(1, places.Length).Select(k => Block.AtLeast(k, places))),
            (2, Gen.Choose(1, 2).SelectMany(depth => SystemCases.Gate(places, depth, isCoherent))));

    private static IEnumerable<SystemQuestion> Simpler(SystemQuestion question) =>
        SystemCases
            .Smaller(question.Layout.Structure)
            .Select(layout => question with { Layout = layout })
            .Concat(question.Plant.Simpler.Select(plant => question with { Plant = plant }))
            .Where(simpler => simpler.CanBeAsked());

    /// <summary>Beside a shared spare, the other units must all be chains, or all fail once.</summary>
    private bool HasOneMethod()
    {
        var units = Plant.UnitsIn(Places);
        return !Plant.PartsIn(Places).Any(part => part is Tied { Tie: Tie.SharedSpare })
            || units.All(unit => unit.AsChain is not null)
            || units.All(unit => unit.Life is not null);
    }

    private bool CanBeAsked()
    {
        try
        {
            return Plant.CanBeListed(Places) && HasOneMethod() && System.Offers(Query);
        }
        catch (IfrException)
        {
            // Every plant is valid, so the law is to meet this refusal and report it with its case.
            return true;
        }
    }
}
