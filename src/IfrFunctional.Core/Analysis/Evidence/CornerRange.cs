using IfrFunctional.Core.Engine.Diagrams;
using IfrFunctional.Core.Engine.Diagrams.Building;
using IfrFunctional.Core.Engine.Diagrams.Ratios;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Analysis.Evidence;

/// <summary>The range of a contest's odds over boxes in which each unit varies on its own.</summary>
internal sealed class CornerRange(Diagram diagram, Contest contest, SolveOptions options)
{
    /// <summary>The decisions that one end of one cut may go through at an effort of 1: some tenths of a second.</summary>
    private const double Budget = 1e8;

    // To build a decision costs as much as to go through it so many times.
    private const double CostOfBuilding = 30;

    // So many steps of building, and of searching, are taken whatever the effort.
    private const long FewestSteps = 20_000;

    private readonly Lazy<OddsDiagram?> both = new(() =>
    {
        var affordable = Math.Min(long.CreateSaturating(options.SearchEffort * Budget), NodeBudget.Of(options).Nodes);
        return OddsDiagram.Of(diagram, contest, Math.Max(FewestSteps, affordable));
    });

    /// <summary>The range of the first state's share.</summary>
    public Cut Over(ChanceBox box, Allowance allowance)
    {
        if (both.Value is not { } paths)
            return Roughly(box);

        Cut[] ranges = [.. paths.Variables.Select(box.RangeOf)];
        var middle = AtMiddle(paths, ranges, box);
        if (!middle.IsDefined)
            return Roughly(box);

        (Odds Attained, Odds Bound, Provenance Provenance) Greatest(End end)
        {
            var search = Search(paths, ranges, box, end, Facing(end, middle));
            Run(search, allowance, stopsEarly: false);
            return (Facing(end, search.Best), Facing(end, search.Bound()), search.Provenance);
        }

        var (least, greatest) = (Greatest(End.Lower), Greatest(End.Upper));
        var ofInputs = ranges.Aggregate(box.Provenance, (sofar, range) => sofar.With(range.Provenance));
        var cut = new Cut(Share(least.Bound), Share(greatest.Bound), ofInputs.With(least.Provenance).With(greatest.Provenance));

        // A corner of an enclosure is no real point.
        return ofInputs == Provenance.Enclosure ? cut : cut.Attaining(new(Share(least.Attained), Share(greatest.Attained)));
    }

    /// <summary>Whether the odds stay above some others all over a box; null where the budget ends first.</summary>
    public bool? StaysAbove(Odds floor, ChanceBox box, Allowance allowance)
    {
        allowance.Spend(CostOfBuilding * (both.Value?.Decisions.Length ?? diagram.Size) / Budget);
        if (both.Value is not { } paths)
            return Roughly(box).Lower > floor.Normalized.For ? true : null;

        Cut[] ranges = [.. paths.Variables.Select(box.RangeOf)];
        var search = Search(paths, ranges, box, End.Lower, floor.Swapped);
        Run(search, allowance, stopsEarly: true);
        var isRealCorner = box.Provenance != Provenance.Enclosure && Array.TrueForAll(ranges, range => range.IsExact);
        return search.HasImproved ? (isRealCorner ? false : null)
            : search.IsClosed ? true
            : null;
    }

    public static WithComplement Share(Odds odds) => new WithComplement(odds.Normalized.For, odds.Normalized.Against).Balanced();

    /// <summary>A search always looks for the greatest odds, so for a lower end the two states change places.</summary>
    private static Odds Facing(End end, Odds odds) => end == End.Upper ? odds : odds.Swapped;

    private static Odds[] EndsFor(Odds priors) => [new(0, 0), priors with { Against = 0 }, priors with { For = 0 }, priors];

    /// <summary>The chance of each state before the evidence, from the chance that each of its units works.</summary>
    private Odds Priors(Func<int, WithComplement> works)
    {
        double Of(bool inFirst) =>
            contest.Units.Aggregate(1.0, (product, unit) =>
                product * (contest.Works(unit, inFirst) ? works(unit).Value : works(unit).Complement));
        return new(Of(inFirst: true), Of(inFirst: false));
    }

    // Whatever the evidence, a state is more probable after it if it was so before.
    private Odds PriorsAt(End end, ChanceBox box) =>
        Priors(unit => box.Units[unit].At(contest.Works(unit, inFirst: true) ? end : end.Opposite()));

    private Odds AtMiddle(OddsDiagram paths, Cut[] ranges, ChanceBox box)
    {
        var pass = new OddsPass(paths, EndsFor(Priors(unit => ChanceBox.Middle(box.Units[unit]))));
        foreach (var (variable, range) in ranges.Index())
            pass.Set(variable, ChanceBox.Middle(range), ChanceBox.Middle(range));
        return pass.Best(new(1, 1));
    }

    private OddsSearch Search(OddsDiagram paths, Cut[] ranges, ChanceBox box, End end, Odds start) =>
        new(new(paths, Array.ConvertAll(EndsFor(PriorsAt(end, box)), odds => Facing(end, odds))), ranges, start);

    private void Run(OddsSearch search, Allowance allowance, bool stopsEarly)
    {
        var budget = Math.Max(FewestSteps, Budget * options.SearchEffort * allowance.Share);
        while (!search.IsClosed && search.Work < budget && !(stopsEarly && search.HasImproved))
        {
            options.Cancellation.ThrowIfCancellationRequested();
            search.Step();
        }

        allowance.Spend(search.Work / Budget);
    }

    /// <summary>An enclosure, from the range of each state's chance on its own.</summary>
    private Cut Roughly(ChanceBox box)
    {
        var (first, second) = (box.Likelihood(contest, inFirst: true), box.Likelihood(contest, inFirst: false));
        WithComplement At(End end, WithComplement otherwise)
        {
            var priors = PriorsAt(end, box);
            var odds = new Odds(priors.For * first.At(end).Value, priors.Against * second.At(end.Opposite()).Value);
            return odds.IsDefined ? Share(odds) : otherwise;
        }

        return new(At(End.Lower, WithComplement.Zero), At(End.Upper, WithComplement.One), Provenance.Enclosure);
    }
}
