using IfrFunctional.Laws.Oracles;

namespace IfrFunctional.Laws.Cases.Mixed;

/// <summary>The chance that one layout of a plant is down at a time, given that another is, or that it is not.</summary>
internal sealed record EvidenceQuestion(Plant Plant, Block Layout, Block Seen, bool IsDown, double Time) : Question(Plant)
{
    // The listed chain has too few digits to divide by less.
    private const double LeastEvidence = 1e-4;

    public static Arbitrary<EvidenceQuestion> Any { get; } =
        Arb.From(
            (
                from draw in Quantities.Any
                from crisp in Plant.Crisp(name => Part.Any(name, draw))
                from layouts in Gen.OneOf(Gen.Elements(crisp.StandIns), SystemCases.Gate(crisp.StandIns, 1, false)).ArrayOf(2)
                from plant in crisp.Blurred(Plant.PlacesOf(layouts))
                from isDown in Gen.Elements(true, true, false)
                from time in Times
                select new EvidenceQuestion(plant, layouts[0], layouts[1], isDown, time)).Where(question => question.CanBeAsked()),
            question => question.Plant.Simpler.Select(plant => question with { Plant = plant }));

    private string[] Places => Plant.PlacesOf([Layout, Seen]);

    public override FuzzyNumber Answer(SolveOptions options)
    {
        var fill = Plant.Filling();
        var (top, seen) = (fill(Layout), fill(Seen));
        return (IsDown ? top.Given(seen) : top.GivenNot(seen)).Unavailability(Time, options);
    }

    public override string ToString() =>
        $"{Shown.Layout(Layout)} at {Shown.Case(Time)}, given {(IsDown ? "" : "not ")}{Shown.Layout(Seen)}{Plant.Text(Places)}";

    protected override double Listed(Func<Quantity, double> value) =>
        WithEvidence(value, Layout) / WithEvidence(value, Block.Constant(works: false));

    /// <summary>The chance that a layout is down and the evidence holds.</summary>
    private double WithEvidence(Func<Quantity, double> value, Block layout)
    {
        var (asked, seen) = (new States(layout), new States(Seen));
        return Plant.Listed(Places, value, works => asked.Works(works) || seen.Works(works) == IsDown).Answer(Query.Unavailability(Time));
    }

    private bool CanBeAsked() =>
        Plant.CanBeListed(Places) && WithEvidence(quantity => quantity.Usual, Block.Constant(works: false)) > LeastEvidence;
}
