using System.Numerics;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using IfrFunctional.Core.Tracing;
using IfrFunctional.Formats;
using IfrFunctional.Formats.Solving;
using IfrFunctional.Formats.Writing;
using static IfrFunctional.Reports.Explanations.NumberSteps;

namespace IfrFunctional.Reports.Explanations;

/// <summary>
/// The step of one block or gate: a formula where its parts are independent, and a pivot where they are not.
/// </summary>
internal sealed class BlockSteps(Board board, IReadOnlyList<Structure> parts, Structure[] gates)
{
    private const int MostTerms = 8;

    private readonly ILookup<Structure, string> names = parts
        .OfType<Named>()
        .ToLookup(
            named => named.Parts[0],
            named => named.Name,
            (IEqualityComparer<Structure>)ReferenceEqualityComparer.Instance);

    public Section Of(Structure gate) =>
        new(
            $"{(board.ByFailure ? "Gate" : "Block")} {Label(gate)}: {Kind(gate)} of {Few(gate.Parts.Select(Label), ", ")}",
            null,
            [.. Steps(gate)]);

    private IEnumerable<string> Steps(Structure gate)
    {
        var units = gate.Parts.SelectMany(part => Folds.Units(part)).ToArray();
        var isCoherent = !Census.Of(new(gate)).HasNegation;
        if (units.GroupBy(unit => unit.Name).MaxBy(same => same.Count())?.ToArray() is [var repeated, _, ..])
            return Repeated(gate, repeated, isCoherent);
        if (!isCoherent && units.DistinctBy(unit => unit.Component.Name).Count() < units.Length)
            return Searched(gate, "Units that share a parameter move together, so an end can lie inside its range.");

        string Negated(Level level, bool upper) => $"1 − {End(board.At(gate.Parts[0], level), !upper)}";
        return gate switch
        {
            AtLeast vote => Vote(vote),
            Not => Ends(gate, $"{board.Symbol} = 1 − x, so the ends change places.", Negated),
            Network network when units.Length > 0 => Pivot(
                gate,
                Crossing(network) ?? units[0],
                isCoherent,
                "A network is neither a series nor a parallel."),
            Xor { Parts: [var x, var y] } when board.ByFailure => Either(gate, x, y),
            Xor => Searched(
                gate,
                "XOR is linear in each input, with a slope of either sign, so every corner is tried."),
            _ => Searched(gate, "Its parts are constant."),
        };
    }

    private static string Few(IEnumerable<string> terms, string joint) =>
        terms.ToArray() is var all && all.Length <= MostTerms
            ? string.Join(joint, all)
            : string.Join(joint, [.. all[..2], "…", all[^1]]);

    /// <summary>A unit on a link between inner nodes, whose two cases leave the simplest networks.</summary>
    private static Unit? Crossing(Network network) =>
        network
            .Parts.Where(
                (_, i) =>
                    !new[] { network.Links[i].From, network.Links[i].To }
                        .Intersect([network.Source, network.Sink])
                        .Any())
            .SelectMany(part => Folds.Units(part))
            .FirstOrDefault();

    private string Label(Structure part) =>
        part is Named || part.Parts.IsEmpty
            ? part.ToString()
            : names[part].FirstOrDefault()
                ?? Refusal.Text($"({Array.FindIndex(gates, gate => ReferenceEquals(gate, part)) + 1})");

    private int Needed(AtLeast vote) => board.ByFailure ? vote.Parts.Length - vote.K + 1 : vote.K;

    private string Kind(Structure gate) =>
        gate is AtLeast vote && board.ByFailure
            ? Needed(vote) == 1
                ? "or"
                : vote.K == 1
                    ? "and"
                    : Refusal.Text($"at least {Needed(vote)}")
            : gate.ToString();

    private IEnumerable<string> Vote(AtLeast vote)
    {
        var (k, n) = (Needed(vote), vote.Parts.Length);
        string Formula(string[] x) =>
            k == n ? Few(x, "·")
            : k == 1 ? $"1 − {Few(x.Select(term => $"(1 − {term})"), "")}"
            : n > 3 ? Refusal.Text($"H({k}, {n}) over {Few(x, ", ")}")
            : string.Join(
                " + ",
                Enumerable
                    .Range(0, 1 << n)
                    .Where(state => BitOperations.PopCount((uint)state) >= k)
                    .Select(state =>
                        string.Join('·', x.Select((term, i) => (state >> i & 1) == 1 ? term : $"(1 − {term})"))));

        var symbols = Enumerable
            .Range(1, n)
            .Select(i => "x" + string.Concat(NumberText.Exact(i).Select(digit => (char)(digit - '0' + '₀'))));
        var recursion =
            k > 1 && k < n && n > 3
                ? ", where H(r, m) = x·H(r − 1, m − 1) + (1 − x)·H(r, m − 1) adds one part at a time"
                : "";
        return Ends(vote, $"{board.Symbol} = {Formula([.. symbols])}{recursion}", (level, upper) =>
            Formula([.. vote.Parts.Select(part => End(board.At(part, level), upper))]));
    }

    private IEnumerable<string> Either(Structure gate, Structure first, Structure second) =>
        Ends(
            gate,
            "Q = x·(1 − y) + (1 − x)·y. Its slopes may have either sign, so all four corners are tried.",
            (level, upper) =>
            {
                FuzzyNumber Range(Structure part, string name) =>
                    FuzzyNumber.Interval(board.At(part, level).Lower, board.At(part, level).Upper).Named(name);

                var (x, y) = (Range(first, "x"), Range(second, "y"));
                var formula = (x * y.Complement()) + (x.Complement() * y);
                return Traces.Filled(formula.Number, formula.Trace(Level.Alpha(0)), upper)!;
            });

    private IEnumerable<string> Repeated(Structure gate, Unit unit, bool isCoherent) =>
        [
            .. Pivot(
                gate,
                unit,
                isCoherent,
                $"{unit.Name} stands in more than one of the parts, so they are not independent."),
            .. Folds.Parts(gate).Any(part => part is Network) ? [] : GateByGate(gate),
        ];

    private IEnumerable<string> GateByGate(Structure gate) =>
        board
            .Numbers.Both.Where(level => !board.At(gate, level).IsEmpty)
            .Select(level =>
                $"  {Name(level)}: {board.GateByGate(gate, level).ToString(Digits)} in place of {board.At(gate, level).ToString(Digits)}")
            .Prepend("Gate by gate, as if they were, the arithmetic would wrongly give:");

    private IEnumerable<string> Pivot(Structure gate, Unit unit, bool isCoherent, string why)
    {
        var (block, symbol) = (new Block(gate), board.Symbol);
        var (with, without) = (
            block.Given(unit.Name, works: !board.ByFailure).Structure,
            block.Given(unit.Name, works: board.ByFailure).Structure);
        var (yes, no) = board.ByFailure ? ("has failed", "works") : ("works", "has failed");
        string[] cases =
        [
            $"{why} Pivot on {unit.Name}, whose chance is x:",
            .. new[] { (with, $"{symbol}₁, if it {yes}"), (without, $"{symbol}₀, if it {no}") }.Select(each =>
                $"  {each.Item2}: {string.Join(", ", board.Numbers.Both.Select(level => $"{Name(level)} {board.At(each.Item1, level).ToString(Digits)}"))}"),
        ];
        var formula = $"{symbol} = x·{symbol}₁ + (1 − x)·{symbol}₀";
        string Filled(Level level, bool upper)
        {
            var x = End(board.At(unit, level), upper);
            return $"{x}·{End(board.At(with, level), upper)} + (1 − {x})·{End(board.At(without, level), upper)}";
        }

        return cases.Concat(
            isCoherent
                ? Ends(gate, $"{formula}, with the same end of x in both terms.", Filled)
                : Searched(
                    gate,
                    $"{formula}. Under NOT or XOR either end of a unit may give an end of {symbol}, so the corners are searched."));
    }

    private IEnumerable<string> Searched(Structure gate, string why) =>
        board.Numbers.Both.Select(level => $"  {Name(level)}: {board.At(gate, level).ToString(Digits)}").Prepend(why);

    private IEnumerable<string> Ends(Structure gate, string formula, Func<Level, bool, string> filled) =>
        board
            .Numbers.Both.SelectMany(level =>
                board.At(gate, level) is { IsEmpty: false } cut
                    ?
                    [
                        $"  {Name(level)}, lower: {filled(level, false)} = {End(cut, false)}",
                        $"  {Name(level)}, upper: {filled(level, true)} = {End(cut, true)}",
                    ]
                    : new[] { $"  {Name(level)}: empty, as a part's is" })
            .Prepend(formula);
}
