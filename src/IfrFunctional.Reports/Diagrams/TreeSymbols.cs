using IfrFunctional.Core.Structures;
using IfrFunctional.Reports.Figures;
using static IfrFunctional.Reports.Figures.Svg;

namespace IfrFunctional.Reports.Diagrams;

/// <summary>The symbols of a fault tree.</summary>
internal static class TreeSymbols
{
    private const string AndShape = "M-19,34V17a19,17 0 0 1 38,0V34Z",
        OrShape = "M-20,35Q-20,9 0,0Q20,9 20,35Q0,25 -20,35Z";

    // The usual symbols of dynamic fault trees: a bar across a priority gate, a box of spares, and a box with a point for its trigger.
    private const string BoxShape = "M-26,0H26V34H-26Z",
        PriorityAndShape = AndShape + "M-19,29H19",
        PriorityOrShape = OrShape + "M-19,30Q0,20 19,30",
        SpareShape = BoxShape + "M-26,27H26M-13,27V34M0,27V34M13,27V34",
        DependencyShape = "M-19,0H26V34H-19L-26,17Z",
        TableShape = BoxShape + "M-26,7H26M0,0V7",
        RestrictionShape = "M-22,4H22V30H-22Z";

    public static Drawing BasicEvent => new(18, 18, Circle(9, 9, 9, "#fff"));

    public static Drawing House => new(18, 18, Svg.Path("M1,18V8L9,0L17,8V18Z", "#fff"));

    public static Drawing Transfer => new(20, 17, Svg.Path("M10,0l10,17h-20Z", "#fff"));

    /// <summary>The gate of the part's failure, which is the dual of its block.</summary>
    public static Drawing Gate(Structure part) =>
        part switch
        {
            AtLeast { K: 1 } => Gate(AndShape, "AND"),
            AtLeast all when all.K == all.Parts.Length => Gate(OrShape, "OR"),
            AtLeast some => Vote($"{some.Parts.Length - some.K + 1}/{some.Parts.Length}"),
            Xor => Gate(OrShape, "XOR"),
            Not => Gate("M-19,34L-13,0H13L19,34Z", "NOT"),
            Priority gate => Gate(gate.IsAnd ? PriorityAndShape : PriorityOrShape, (gate.IsAnd ? "PAND" : "POR") + (gate.IsStrict ? "<" : "")),
            StandbyGate group => Gate(SpareShape, group.K == 1 ? "SPARE" : $"SP {group.K}/{group.Parts.Length}"),
            Dependency rule => Gate(DependencyShape, new FuzzyNumber(rule.Chance).BetaCut(1).Lower == 1 ? "FDEP" : "PDEP"),
            NoisyOr => Gate(OrShape, "OR?"),
            ChanceTableGate => Gate(TableShape, "TABLE"),
            Restriction rule => rule.IsSequence ? Gate(RestrictionShape, "SEQ→") : Gate(BoxShape, "MUTEX"),
            _ => Gate(BoxShape, "no path"),
        };

    public static Drawing Vote(string rule) => Gate(OrShape, rule);

    /// <summary>The symbol of a part that is drawn without its inputs. A closed gate says what it holds.</summary>
    public static Drawing Leaf(Outline leaf)
    {
        if (!leaf.IsClosed)
            return leaf.Part is Constant ? House : BasicEvent;

        var note = leaf.Contents("event");
        var middle = (Width(note, SmallSize) / 2) + 2;
        return new(2 * middle, 32, Transfer.At(middle - 10, 0) + Text(middle, 25, note, style: BlockLayout.Small));
    }

    private static Drawing Gate(string shape, string word)
    {
        var outline = Svg.Path(shape, "#fff", style: " stroke-width=\"1.4\"");
        var body = Wire((0, 20), (0, 35)) + outline + Text(0, 19, word, style: $" font-size=\"{N(SmallSize)}\"");
        return new(52, 35, new Drawing(0, 0, body).At(26, 0));
    }
}
