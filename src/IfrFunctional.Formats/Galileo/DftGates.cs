using System.Text.RegularExpressions;

namespace IfrFunctional.Formats.Dft;

/// <summary>The gates of a Galileo file as a model file's gates.</summary>
internal sealed partial class DftGates(IEnumerable<DftEvent> events, Findings findings)
{
    private readonly ILookup<string, DftEvent> events = events.ToLookup(each => each.Name.Text);

    public Node Read(Word[] words)
    {
        var (name, kind) = (words[0], words[1]);
        var inputs = new ListNode(kind.Place, words[2..]);
        var type = kind.Text.ToLowerInvariant();
        if (type is "and" or "or" or "xor" or "not")
            return Nodes.Map(kind.Place, (type, inputs));
        if (type is "csp" or "wsp" or "hsp" or "spare")
            return Spare(name, type, words[2..]) ?? name;
        if (VotingType().Match(type) is { Success: true } voting)
            return Voting(name, voting, inputs) ?? name;

        findings.Error(
            kind.Place,
            $"{name} is a {kind} gate{Meaning(type)}, which is not supported; the gates are and, or, KofN, not, xor, csp, wsp and hsp.");
        return name;
    }

    private static string Meaning(string type) =>
        type switch
        {
            "pand" or "pand-incl" or "pand-excl" => " (priority AND)",
            "por" or "por-incl" or "por-excl" => " (priority OR)",
            "seq" => " (sequence enforcer)",
            "fdep" or "pdep" => " (functional dependency)",
            _ => "",
        };

    private Node? Voting(Word name, Match voting, ListNode inputs)
    {
        var count = inputs.Items.Count;
        if (voting.Groups["n"] is { Success: true, Value: var n } && DftEvent.Real(new(name.Place, n)) != count)
        {
            return findings.Fail<Node>(
                name.Place,
                $"{name} is {voting.Value} but has {count} inputs; make the two agree.");
        }

        var k = new Word(name.Place, voting.Groups["k"].Value);
        return Nodes.Map(name.Place, ("at-least", Nodes.Map(name.Place, ("k", k), ("of", inputs))));
    }

    private Node? Spare(Word name, string type, Word[] inputs)
    {
        var place = name.Place;
        if (inputs.FirstOrDefault(input => !events.Contains(input.Text)) is { } other)
        {
            return findings.Fail<Node>(
                other.Place,
                $"{other} in the spare gate {name} is no basic event; only those can be its inputs.");
        }

        DftEvent[] spares = [.. inputs.Skip(1).Select(input => events[input.Text].First())];
        var dormancy = type switch
        {
            "csp" => Fixed(name, spares, "0"),
            "hsp" => Fixed(name, spares, "1"),
            _ => Shared(name, spares),
        };
        return dormancy is null
            ? null
            : Nodes.Map(
                place,
                ("standby", Nodes.Map(place, ("of", new ListNode(place, inputs)), ("dormancy", dormancy))));
    }

    // Tools differ on whether the gate or the event decides, so a conflict is refused.
    private Word Fixed(Word gate, DftEvent[] spares, string dormancy)
    {
        var word = new Word(gate.Place, dormancy);
        foreach (
            var spare in spares.Where(spare =>
                spare.Dormancy is not null && DftEvent.Real(spare.Dormancy) != DftEvent.Real(word)))
        {
            findings.Error(
                spare.Name.Place,
                $"{spare.Name} has dorm={spare.Dormancy!.Text}, but its gate {gate} says dorm={dormancy}, and tools differ on which counts; make the gate wsp to use the event's, as Storm does, or write dorm={dormancy}.");
        }

        return word;
    }

    private Word? Shared(Word gate, DftEvent[] spares)
    {
        if (spares.FirstOrDefault(spare => spare.Dormancy is null) is { } bare)
        {
            return findings.Fail<Word>(
                bare.Name.Place,
                $"{bare.Name} is a warm spare of {gate}, and has no dormancy; add dorm=….");
        }

        if (spares.DistinctBy(spare => DftEvent.Real(spare.Dormancy)).Count() > 1)
        {
            return findings.Fail<Word>(
                gate.Place,
                $"the spares of {gate} differ in dorm, which is not supported; give them one value.");
        }

        return spares.FirstOrDefault()?.Dormancy ?? new(gate.Place, "0");
    }

    [GeneratedRegex("^((?<k>[0-9]+)of(?<n>[0-9]+)|vot(?<k>[0-9]+))$")]
    private static partial Regex VotingType();
}
