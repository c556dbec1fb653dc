using IfrFunctional.Core.EventTrees;
using IfrFunctional.Core.Expressions;
using IfrFunctional.Core.Maintenance;

namespace IfrFunctional.Formats.Mef.EventTrees;

/// <summary>
/// The tops of an Open-PSA model that are sums: sequences, initiating events, and means over the phases of an
/// alignment.
/// </summary>
internal sealed class Sums(Symbols symbols, Flavours flavours, BasicEvents events, Remarks remarks)
{
    private readonly Sequences sequences = new(flavours, events, remarks);
    private IReadOnlyList<Initiator> initiators = [];

    /// <summary>The event trees as they were walked, for drawing.</summary>
    public List<PathTable> Walked { get; } = [];

    /// <summary>What a reader of the sequences' results must know.</summary>
    public IEnumerable<string> Notes =>
        from initiator in initiators
        where initiator.Element.Children.Exists(Formats.Mef.EventTrees.Walker.IsFrequency)
        select $"The sequences of '{initiator.Name}' are given that it has occurred, so its own frequency is not in them.";

    // Event trees are not even read unless something needs them, since a file's fault trees stand without them.
    private Catalogue Catalogue => field ??= new(symbols.EventTreeParts, remarks);

    private Walker Walker => field ??= new(Catalogue, flavours, remarks);

    private Alignment[] Alignments => field ??= Formats.Mef.EventTrees.Alignments.Read(symbols.Alignments, Walker, remarks);

    /// <summary>
    /// For each initiating event, its own top and those of its sequences, each with its tops in the phases.
    /// </summary>
    public IEnumerable<(string Name, Top[] Tops)> OfEventTrees()
    {
        initiators = Catalogue.Initiators();
        remarks.ThrowIfAny();
        return
        [
            .. initiators.SelectMany(initiator => InPhases(flavour => Walk(initiator, flavour), Measure.Probability)),
        ];
    }

    /// <summary>For each part, its mean over each alignment and its top in each phase.</summary>
    public IEnumerable<(string Name, Top[] Tops)> OfParts(IEnumerable<Definition> parts)
    {
        (string, Weighted[]) Whole(Definition part, Flavour flavour) =>
            (part.Name, flavours.Part(part, flavour) is { } block ? [new(Expression.Of(1), block)] : []);
        return InPhases(flavour => [.. parts.Select(part => Whole(part, flavour))], Measure.Unreliability);
    }

    private (string Name, Weighted[] Terms)[] Walk(Initiator initiator, Flavour flavour)
    {
        var routes = Walker.Routes(initiator, flavour);

        // In an alignment each phase has numbers of its own.
        TreePath PathOf(Route route, int row) =>
            new(route.Answers, route.Sequence!)
            {
                Passages = row < PathTable.MostDrawnPaths && symbols.Alignments.Count == 0 ? Passages.Of(route, flavours) : [],
            };
        if (!Walked.Exists(known => known.Name == initiator.Name))
            Walked.Add(new(initiator.Name, null, [.. routes.Select(PathOf)]));

        (string Name, Weighted[] Terms)[] each =
        [
            .. sequences.Of(routes).Select(sequence => ($"{initiator.Name}.{sequence.Name}", sequence.Terms)),
        ];
        return [.. each, (initiator.Name, [.. each.SelectMany(sequence => sequence.Terms)])];
    }

    private IEnumerable<(string Name, Top[] Tops)> InPhases(
        Func<Flavour, (string Name, Weighted[] Terms)[]> find,
        Measure measure)
    {
        // All sequences of a tree with a tested unit are means over time, so that they add up.
        bool IsTested(IEnumerable<Weighted[]> sums) =>
            measure == Measure.Probability
            && sums.SelectMany(terms => terms).Select(term => term.Event.Named("path")).ToArray() is [_, ..] paths
            && Upkeep.LongestTestInterval(FaultTree.Or(paths).Structure) is not null;

        if (symbols.Alignments.Count == 0)
        {
            var sums = find(Flavour.Plain);
            var isTested = IsTested(sums.Select(sum => sum.Terms));
            return sums.Select(sum => (sum.Name, new[] { TopOf(sum.Name, sum.Terms, measure, isTested) }));
        }

        var tops = new List<(string Name, Top Top)>();
        foreach (var alignment in Alignments)
        {
            var found = alignment
                .Phases.SelectMany(phase => find(phase.Flavour).Select(sum => (Phase: phase, sum.Name, sum.Terms)))
                .ToArray();
            var isTested = IsTested(found.Select(each => each.Terms));
            foreach (var phases in found.GroupBy(each => each.Name))
            {
                var mean = phases.SelectMany(each => each.Terms.Select(term => InShare(term, each.Phase)));
                tops.Add((phases.Key, TopOf(phases.Key + alignment.Suffix, [.. mean], measure, isTested)));
                foreach (var (phase, name, terms) in phases)
                    tops.Add((name, TopOf(name + phase.Suffix, terms, measure, isTested)));
            }
        }

        return tops.GroupBy(each => each.Name, each => each.Top).Select(group => (group.Key, group.ToArray()));
    }

    private static Weighted InShare(Weighted term, Phase phase) =>
        term with
        {
            Factor = Expression.Of("mul", null, Expression.Of(phase.Flavour.TimeFraction), term.Factor),
        };

    private Top TopOf(string name, Weighted[] terms, Measure measure, bool isTested)
    {
        if (measure == Measure.Unreliability && terms is [{ Factor.Constant: 1 } only])
            return new(name, only.Event);

        var frequencies = terms.Count(term => term.IsFrequency);
        if (frequencies > 0 && frequencies < terms.Length)
        {
            remarks.Refuse(
                new Problem(
                    $"some paths of '{name}' collect a rate and others do not, so they cannot be added; collect the frequency once, before the first fork."));
        }

        Scenario? Checked(Weighted term, int index) =>
            Scenario
                .Create(
                    Refusal.Text($"factor of path {index + 1}"),
                    term.Factor.Uncertain ?? FuzzyNumber.Crisp(term.Factor.Constant!.Value).Number,
                    term.Event.Structure)
                .MatchUnsafe<Scenario?>(
                    scenario => scenario with { InTestedTree = isTested },
                    problems =>
                    {
                        remarks.Refuse(new Problem($"in '{name}', {problems.Head.Message}"));
                        return null;
                    });
        return Top.Of(new Outcome(name, terms.Select(Checked).OfType<Scenario>()), frequencies > 0 ? Measure.Frequency : measure);
    }
}
