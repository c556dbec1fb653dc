using IfrFunctional.Core;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Structures;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.ComponentKinds;

namespace IfrFunctional.Formats.Models;

/// <summary>Reads a <c>noisy-or</c> or a <c>conditional</c> gate.</summary>
/// <param name="components">The components.</param>
/// <param name="name">The name under which the gate is defined; null for one that is written inside another.</param>
internal sealed class ChanceGateReader(ComponentSet components, string? name)
{
    public static readonly string[] NoisyOrKeys = ["of", ChanceGates.Leak];
    public static readonly string[] TableKeys = ["of", "rows", ChanceGates.Otherwise];
    public static readonly string[] RowKeys = ["when", "probability"];

    private const string ExampleOfCauses = "{spark: 0.3, welding: 0.9}";
    private const string ExampleOfRows = "[{when: [fire], probability: 0.95}]";
    private const int MostCausesInName = 3;

    private readonly Findings findings = components.Reading.Findings;

    // A number that rests on a broken parameter is null without an error of its own.
    private bool lacksNumber;

    public Recipe NoisyOr(Node? node)
    {
        var before = findings.ErrorCount;
        var fields = Fields.Of(node, "'noisy-or'", NoisyOrKeys, findings);
        if (fields?.Required("of", ExampleOfCauses) is not { } written)
            return Recipe.Broken;
        if (written is not MapNode { Entries: [_, ..] causes })
        {
            findings.Error(written.Place, $"'of' is {written}; give each cause with its chance, as in of: {ExampleOfCauses}.");
            return new((written as ListNode)?.Items ?? [], true, null);
        }

        var gate = NameOf("noisy-or", causes.Select(cause => cause.Key));
        var chances = causes.Select(cause => Chance(cause.Value, ChanceGates.OfCause(cause.Key.Text), gate)).ToArray();
        var leak = Chance(fields[ChanceGates.Leak], ChanceGates.Leak, gate);

        Block Join(IReadOnlyList<Block> parts) =>
            FaultTree.BareNoisyOr(gate, WithChances(parts, [.. causes.Select(cause => cause.Key.Text)], chances!, gate), leak);
        return new([.. causes.Select(cause => cause.Key)], true, findings.ErrorCount == before && !lacksNumber ? Join : null);
    }

    public Recipe Table(Node? node)
    {
        var before = findings.ErrorCount;
        var fields = Fields.Of(node, "'conditional'", TableKeys, findings);
        if (Names(fields?.Required("of", "[fire, power-lost]"), "of") is not { } causes)
            return Recipe.Broken;

        var gate = NameOf("conditional", causes);
        var listed = findings.Items(fields!.Required("rows", ExampleOfRows), "'rows'", $"rows: {ExampleOfRows}") ?? [];
        var rows = listed.Select((row, place) => Row(row, place, causes, gate)).OfType<TableRow>().ToArray();
        var otherwise = Chance(fields[ChanceGates.Otherwise], ChanceGates.Otherwise, gate);
        foreach (var same in rows.GroupBy(row => row.When).Where(same => same.Count() > 1))
        {
            findings.Error(
                same.Last().Place,
                $"the row for {Listed(same.Key, causes)} is given twice, first on line {same.First().Place.Line}; keep one.");
        }

        var isComplete = otherwise is not null || findings.ErrorCount > before || lacksNumber;
        if (!isComplete && ChanceGates.FirstMissing(causes.Length, rows.Select(row => row.When)) is { } missing)
        {
            findings.Error(
                fields.KeyOf("rows")!.Place,
                $"'{gate}' has no row for {Listed(missing, causes)}; add {{when: {Listed(missing, causes)}, probability: …}}, or give 'otherwise' for every state without a row.");
        }

        Block Join(IReadOnlyList<Block> parts) =>
            FaultTree.BareConditional(gate, parts, rows.Select(row => (row.When.Select(cause => parts[cause]), row.Chance!)), otherwise);
        return new(causes, false, findings.ErrorCount == before && !lacksNumber ? Join : null);
    }

    private static string Listed(IEnumerable<int> state, Word[] causes) =>
        $"[{string.Join(", ", state.Select(cause => causes[cause].Text))}]";

    // A counted name stands for all its units. Each of them acts on its own, and they share the one chance.
    private IEnumerable<(Block Cause, FuzzyNumber Chance)> WithChances(
        IReadOnlyList<Block> parts,
        string[] causes,
        FuzzyNumber[] chances,
        string gate)
    {
        var next = 0;
        foreach (var (place, cause) in causes.Index())
        {
            bool IsUnitOfIt(Block part) => part.Structure is not Named && Folds.Units(part.Structure)[0].Component.Name == cause;
            var count = components.Find(cause) is { Count: > 1 } ? Math.Max(1, parts.Skip(next).TakeWhile(IsUnitOfIt).Count()) : 1;
            var chance = count == 1 ? chances[place] : new(ChainBehaviour.Shared(gate, ChanceGates.OfCause(cause), chances[place].Number));
            foreach (var part in parts.Skip(next).Take(count))
                yield return (part, chance);
            next += count;
        }
    }

    /// <summary>Each such gate is an event of its own, so one without a name gets one that no other has.</summary>
    private string NameOf(string kind, IEnumerable<Word> causes)
    {
        string[] names = [.. causes.Select(cause => cause.Text)];
        var more = names.Length > MostCausesInName ? ", …" : "";
        return name ?? components.Reading.FreshName($"{kind}({string.Join(", ", names.Take(MostCausesInName))}{more})");
    }

    private FuzzyNumber? Chance(Node? node, string quantity, string gate)
    {
        void Refuse(Problem problem) => findings.Error(node!.Place, $"{problem.Message}");

        var chance = components.Reading.Number(node, Quantity.Probability(quantity), gate);
        lacksNumber |= node is not null && chance is null;
        if (chance is not null)
            ChainBehaviour.NoShare($"chance {gate}.{quantity}", chance.Number).IfSome(Refuse);
        return chance;
    }

    private Word[]? Names(Node? node, string key)
    {
        var example = $"{key}: [fire, power-lost], or {key}: [] for none";
        var items = node is Word { IsBlank: false } ? [node] : findings.Items(node, $"'{key}'", example);
        if (items?.FirstOrDefault(item => item is not Word) is { } nameless)
            return findings.Fail<Word[]>(nameless.Place, $"'{key}' holds {nameless}, but the rows need a name for each cause; define it under gates.");

        Word[]? names = items?.Cast<Word>().ToArray();
        var twice = names?.GroupBy(each => each.Text).FirstOrDefault(same => same.Count() > 1)?.Last();
        return twice is null ? names : findings.Fail<Word[]>(twice.Place, $"{twice} stands twice in '{key}'; keep one.");
    }

    private TableRow? Row(Node node, int place, Word[] causes, string gate)
    {
        var fields = Fields.Of(node, "a row", RowKeys, findings);
        var chance = Chance(fields?.Required("probability", "0.95"), ChanceGates.OfRow(place), gate);
        if (Names(fields?.Required("when", "[fire]"), "when") is not { } occurred)
            return null;

        string[] known = [.. causes.Select(cause => cause.Text)];
        Word[] strangers = [.. occurred.Where(cause => !known.Contains(cause.Text))];
        foreach (var stranger in strangers)
        {
            var near = findings.Nearest(stranger.Text, known);
            var remedy = near is null ? "add it to 'of', or take it out of the row." : $"did you mean '{near}'?";
            findings.Error(stranger.Place, $"{stranger} is not among the causes of '{gate}'; {remedy}");
        }

        var state = ValueList.Of(occurred.Select(cause => Array.IndexOf(known, cause.Text)).Order());
        return strangers.Length > 0 ? null : new(state, chance, node.Place);
    }

    private sealed record TableRow(IReadOnlyList<int> When, FuzzyNumber? Chance, Place Place);
}
