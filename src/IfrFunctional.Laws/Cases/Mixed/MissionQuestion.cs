using IfrFunctional.Core.Structures;
using IfrFunctional.Laws.Oracles;

namespace IfrFunctional.Laws.Cases.Mixed;

/// <summary>The chance that a mission is lost, whose phases are layouts of one plant.</summary>
/// <param name="Plant">The plant.</param>
/// <param name="Phases">What each phase needs, and how long it lasts.</param>
/// <param name="IsCutShort">True where it is asked halfway through its last phase.</param>
internal sealed record MissionQuestion(Plant Plant, (Block Layout, double Duration)[] Phases, bool IsCutShort) : Question(Plant)
{
    public static Arbitrary<MissionQuestion> Any { get; } =
        Arb.From(
            (
                from draw in Quantities.Any
                from crisp in Plant.Crisp(name => Part.AnyOrTied(name, draw))
                from isCoherent in Gen.Elements(true, true, true, false)
                from count in Gen.Choose(1, 3)
                from layouts in Gen.OneOf(Gen.Elements(crisp.StandIns), SystemCases.Gate(crisp.StandIns, 1, isCoherent)).ArrayOf(count)
                from durations in Times.ArrayOf(count)
                from plant in crisp.Blurred(Plant.PlacesOf(layouts))
                from isCutShort in Gen.Elements(false, false, true)
                select new MissionQuestion(plant, [.. layouts.Zip(durations)], isCutShort))
                .Where(question => question.CanBeAsked()),
            Simpler);

    private string[] Places => Plant.PlacesOf(Phases.Select(phase => phase.Layout));

    private double End => Phases.Sum(phase => phase.Duration) - (IsCutShort ? Phases[^1].Duration / 2 : 0);

    public override FuzzyNumber Answer(SolveOptions options)
    {
        var fill = Plant.Filling();
        var needs = Array.ConvertAll(Phases, phase => fill(phase.Layout));
        var mission = Block.Mission(needs.Select((need, i) => need.During(FormattableString.Invariant($"phase {i}"), Phases[i].Duration)));
        return mission.Unreliability(IsCutShort ? End : null, options);
    }

    public override string ToString()
    {
        var phases = Phases.Select(phase => $"\n    {Shown.Layout(phase.Layout)} for {Shown.Case(phase.Duration)}");
        return $"the loss by {Shown.Case(End)} of the mission{string.Concat(phases)}{Plant.Text(Places)}";
    }

    protected override double Listed(Func<Quantity, double> value)
    {
        var (lost, moment) = (0.0, default(Moment));
        foreach (var (layout, duration) in Phases)
        {
            var chain = Plant.Listed(Places, value, new States(layout).Works).UntilFirstFailure();
            var course = new Course(chain);
            moment ??= course.Start;
            moment = course.After(moment, Math.Min(End, moment.Time + duration));
            lost += chain.Down(moment.Chances);
            moment = moment with { Chances = [.. moment.Chances.Select((chance, state) => chain.Works[state] ? chance : 0)] };
        }

        return lost;
    }

    private static IEnumerable<MissionQuestion> Simpler(MissionQuestion question) =>
        question
            .Phases.Where(_ => question.Phases.Length > 1)
            .Select((_, dropped) => question with { Phases = [.. question.Phases[..dropped], .. question.Phases[(dropped + 1)..]] })
            .Concat(question.Plant.Simpler.Select(plant => question with { Plant = plant }));

    /// <summary>A unit that wears out is no chain, so nothing beside it may need one; nor may a tie stand under a NOT.</summary>
    private bool CanBeAsked()
    {
        var units = Plant.UnitsIn(Places);
        var isCoherent = Array.TrueForAll(Phases, phase => !Folds.Parts(phase.Layout.Structure).Any(IsNegation));
        var hasTie = Plant.PartsIn(Places).Any(part => part is Tied { Count: > 1 });
        var needsChain = !isCoherent || hasTie || units.Any(unit => unit.IsRepaired);
        return Plant.CanBeListed(Places) && (isCoherent || !hasTie) && (!needsChain || units.All(unit => unit.AsChain is not null));
    }

    private static bool IsNegation(Structure part) => part is Not or Xor;
}
