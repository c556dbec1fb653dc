using IfrFunctional.Core.EventTrees;
using IfrFunctional.Laws.Oracles;

namespace IfrFunctional.Laws.Cases.Mixed;

/// <summary>How often some event trees, whose barriers are layouts of one plant, end in harm at an instant.</summary>
internal sealed record OutcomeQuestion(Plant Plant, (Quantity Frequency, Branch Start)[] Trees, double Time)
    : Question(Plant)
{
    private const string Harm = "harm";
    private const string Safe = "safe";

    public static Arbitrary<OutcomeQuestion> Any { get; } =
        Arb.From(
            (
                from draw in Quantities.Any
                from crisp in Gen.Frequency((2, OfFixedChances(draw)), (1, Plant.Crisp(name => Part.Any(name, draw))))
                from count in Gen.Elements(1, 2, 2, 3)
                from starts in Gen.OneOf(Forks(crisp.StandIns), Tallies(crisp)).ArrayOf(count)
                from frequencies in draw.Frequency.ArrayOf(count)
                from plant in crisp.Blurred(PlacesOf(starts), frequencies)
                from time in Times
                select new OutcomeQuestion(plant, [.. frequencies.Zip(starts)], time))
                .Where(question => question.Plant.CanBeListed(question.Places)),
            Simpler);

    private string[] Places => PlacesOf(Trees.Select(tree => tree.Start));

    public override FuzzyNumber Answer(SolveOptions options)
    {
        var fill = Plant.Filling();
        Branch Filled(Branching point) =>
            point.Outcome ?? Branch.Ask(fill(new(point.Barrier!)), Filled(point.Next[0]), Filled(point.Next[1]));
        var trees = Trees.Select((tree, i) =>
            new EventTree($"tree {i}", Plant.Number(tree.Frequency), Filled(tree.Start.Branching)));
        return EventTree.Outcomes(trees).Single(outcome => outcome.Name == Harm).FrequencyAt(Time, options);
    }

    public override string ToString()
    {
        static string Text(Branching point) =>
            point.Outcome
                ?? $"({Shown.Layout(new(point.Barrier!))} works: {Text(point.Next[0])}, fails: {Text(point.Next[1])})";
        var trees = Trees.Select(tree => $"\n    {Plant.Number(tree.Frequency)} × {Text(tree.Start.Branching)}");
        return $"the frequency of harm at {Shown.Case(Time)} in{string.Concat(trees)}{Plant.Text(Places)}";
    }

    protected override double Listed(Func<Quantity, double> value) =>
        Trees.Sum(tree =>
        {
            var chain = Plant.Listed(PlacesOf([tree.Start]), value, EndsSafely(tree.Start.Branching));
            return value(tree.Frequency) * chain.Answer(Query.Unavailability(Time));
        });

    private static Func<Func<string, bool>, bool> EndsSafely(Branching point)
    {
        if (point.Barrier is null)
            return _ => point.Outcome == Safe;

        var barrier = new States(new(point.Barrier));
        var (ifWorks, ifFails) = (EndsSafely(point.Next[0]), EndsSafely(point.Next[1]));
        return isUp => barrier.Works(isUp) ? ifWorks(isUp) : ifFails(isUp);
    }

    private static Gen<Plant> OfFixedChances(Quantities draw) =>
        Plant.Crisp(name => Copies.Of(name, [Kind.Fixed], draw).Select(Part (copies) => copies));

    /// <summary>Trees that ask each copy of a part in turn, and end by how many have failed.</summary>
    private static Gen<Branch> Tallies(Plant plant)
    {
        static Branch Asking(Block[] copies, string[] endByFailures) =>
            copies is [var first, .. var rest]
                ? Branch.Ask(first, works: Asking(rest, endByFailures), fails: Asking(rest, endByFailures[1..]))
                : endByFailures[0];
        return from part in Gen.Elements(plant.Parts)
               from ends in Gen.Elements(Safe, Harm).ArrayOf(part.Count + 1).Where(ends => ends.Distinct().Count() > 1)
               select Asking((plant with { Parts = [part] }).StandIns, ends);
    }

    // Each tree ends in both outcomes, since its last questions do.
    private static Gen<Branch> Forks(Block[] places)
    {
        var barriers = Gen.Frequency(
            (3, Gen.Elements(places)), (1, SystemCases.Gate(places, depth: 1, coherent: false)));
        var last = barriers.Zip(Gen.Shuffle(Safe, Harm), (barrier, ends) => Branch.Ask(barrier, ends[0], ends[1]));
        var two =
            from barrier in barriers
            from one in last
            from other in Gen.OneOf(last, Gen.Elements<Branch>(Safe, Harm))
            from next in Gen.Shuffle(one, other)
            select Branch.Ask(barrier, next[0], next[1]);
        return Gen.Frequency((1, last), (2, two));
    }

    private static string[] PlacesOf(IEnumerable<Branch> starts)
    {
        static IEnumerable<Block> Barriers(Branching point) =>
            point.Barrier is null ? [] : point.Next.SelectMany(Barriers).Prepend(new(point.Barrier));
        return Plant.PlacesOf(starts.SelectMany(start => Barriers(start.Branching)));
    }

    private static IEnumerable<OutcomeQuestion> Simpler(OutcomeQuestion question) =>
        question
            .Trees.Where(_ => question.Trees.Length > 1)
            .Select(dropped => question with { Trees = [.. question.Trees.Except([dropped])] })
            .Concat(question.Plant.Simpler.Select(plant => question with { Plant = plant }));
}
