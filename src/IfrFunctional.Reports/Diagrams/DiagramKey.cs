using IfrFunctional.Core.Structures;
using IfrFunctional.Reports.Figures;

namespace IfrFunctional.Reports.Diagrams;

/// <summary>The symbols that one drawing uses, each with its meaning.</summary>
internal static class DiagramKey
{
    private static readonly Drawing Blank = new(22, 12, Svg.Rectangle(0, 0, 22, 12, Svg.Pale));

    public static IEnumerable<(Drawing Symbol, string Meaning)> OfBlocks(Outline diagram) =>
        diagram.Everything().SelectMany(OfBlock).DistinctBy(entry => entry.Meaning);

    public static IEnumerable<(Drawing Symbol, string Meaning)> OfTree(Outline tree) =>
        tree.Everything().Select(OfEvent).DistinctBy(entry => entry.Meaning);

    private static IEnumerable<(Drawing Symbol, string Meaning)> OfBlock(Outline part)
    {
        if (part.Parts.Count > 0 && part.Name is not null)
        {
            yield return (
                new(44, 22, Svg.Rectangle(0, 0, 44, 22, "none", Svg.Grey, BlockLayout.Dashed)),
                "A named group.");
        }

        if (part is { Part: Network network, IsClosed: false } && network.Links.Any(link => link.OneWay))
            yield return (NetworkLayout.Arrowed(Blank, forwards: true), "A one-way link: a path may cross it only in the arrow's direction.");

        yield return part switch
        {
            { Part: Dependency or Restriction or Phased } => OfEvent(part),
            { IsInPlant: true, IsClosed: false, Part: Unit or AtLeast or StandbyGate or Network } => OfPlant(part.Part),
            { Part: StandbyGate, IsClosed: false } => (
                BlockLayout.Rule("k/n"),
                "In a standby group, k members run. The others wait, and take over in their order."),
            { IsClosed: true } => (
                new(44, 22, Svg.Rectangle(0, 0, 44, 22, "#fff", style: BlockLayout.Bold)),
                "A group that is not opened here."),
            { Parts.Count: 0 } => (
                new(44, 22, Svg.Rectangle(0, 0, 44, 22, Svg.Pale)),
                "A unit. The same name twice is the same unit."),
            { Part: AtLeast all } when all.K == all.Parts.Length => (
                BlockLayout.Series([Blank, Blank]),
                "In series: all must work."),
            { Part: AtLeast { K: 1 } } => (
                BlockLayout.Parallel([Blank, Blank], null),
                "In parallel: one that works is enough."),
            { Part: AtLeast } => (BlockLayout.Rule("k/n"), "At least k of the n must work."),
            { Part: Network } => (
                NetworkLayout.Node("node"),
                "A junction. The network works while working units join its two ends."),
            _ => (BlockLayout.Rule("…"), "The rule that joins the branches."),
        };
    }

    private static (Drawing Symbol, string Meaning) OfPlant(Structure part) =>
        part switch
        {
            Unit => (new(44, 22, Svg.Rectangle(0, 0, 44, 22, Svg.Pale)), "A unit, with any capacity and crew. The same name twice is the same unit."),
            StandbyGate => (BlockLayout.Rule("k/n"), "In a standby group, up to k members run, and their outputs add up. The others wait."),
            AtLeast { K: 1 } => (BlockLayout.Parallel([Blank, Blank], null), "In parallel: the outputs add up."),
            AtLeast { IsVote: true } => (BlockLayout.Rule("k/n"), "The outputs add up while at least k of the n deliver anything."),
            AtLeast => (BlockLayout.Series([Blank, Blank]), "In series: the least output counts."),
            _ => (NetworkLayout.Node("node"), "A junction. The network delivers the greatest flow between its two ends."),
        };

    private static (Drawing Symbol, string Meaning) OfEvent(Outline part) =>
        part switch
        {
            { IsClosed: true } => (TreeSymbols.Transfer, "A gate that is not opened here."),
            { Part: Constant } => (TreeSymbols.House, "An event that is set to be true or false."),
            { Parts.Count: 0 } => (
                TreeSymbols.BasicEvent,
                "A basic event: a unit has failed. The same name twice is the same event."),
            { Part: AtLeast { K: 1 } } => (TreeSymbols.Gate(part.Part), "Occurs when all the events below it do."),
            { Part: AtLeast all } when all.K == all.Parts.Length => (
                TreeSymbols.Gate(all),
                "Occurs when any event below it does."),
            { Part: AtLeast } => (TreeSymbols.Vote("k/n"), "Occurs when at least k of the n events below it do."),
            { Part: Phased } => (
                PhaseLayout.Symbol,
                "The time line, with the nominal time at each change of phase. What stands beside a phase must not fail while it lasts."),
            { Part: DynamicPart gate } => (TreeSymbols.Gate(gate), MeaningOf(gate)),
            { Part: Not } => (TreeSymbols.Gate(part.Part), "Occurs when the event below it does not."),
            { Part: Xor } => (TreeSymbols.Gate(part.Part), "Occurs when an odd number of the events below it do."),
            _ => (TreeSymbols.Gate(part.Part), "Occurs when no path of working links is left."),
        };

    private static string MeaningOf(DynamicPart gate) =>
        gate switch
        {
            Priority { IsAnd: true, IsStrict: var isStrict } => $"Occurs when all the events below it have, in their order{(isStrict ? " and one by one" : "")}.",
            Priority { IsStrict: var isStrict } => $"Occurs when the first event below it does, unless another has already{(isStrict ? " or does at that instant" : "")}.",
            Dependency => "When the first event below it occurs, the others follow: surely under FDEP, and with one chance under PDEP.",
            NoisyOr => "A noisy-or: each event below it brings it about with the chance that it “acts”, and a leak does so with none.",
            ChanceTableGate => "Occurs with the chance that its table gives for just the events below it that have occurred.",
            Restriction { IsSequence: true } => "The events below it can occur only in their order.",
            Restriction => "Only one of the events below it can occur.",
            _ => "Occurs when too few members are left. Those that wait take over in their order.",
        };
}
