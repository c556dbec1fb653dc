using System.Text.RegularExpressions;
using IfrFunctional.Formats.Documents;

namespace IfrFunctional.Formats.Dft;

/// <summary>The gates and rules of a Galileo file as those of a model file.</summary>
internal sealed partial class DftGates(IReadOnlyList<DftGate> all, Findings findings)
{
    // A rule may hang from a gate, only to be drawn there. It is no event.
    private readonly HashSet<string> rules = [.. all.Where(gate => gate.IsRule).Select(gate => gate.Name.Text)];

    public Node Gate(DftGate gate)
    {
        var place = gate.Kind.Place;
        var inputs = Events(gate, gate.Inputs);
        if (KeyOf(gate.Type) is { } key)
            return Nodes.Map(place, (key, inputs));
        if (gate.IsSpare)
            return Nodes.Map(place, ("standby", Nodes.Map(place, ("of", inputs), ("dormancy", new Word(place, DormancyOf(gate))))));
        if (VotingType().Match(gate.Type) is { Success: true } voting)
            return Voting(gate, voting, inputs) ?? gate.Name;

        var meaning = gate.Type.Contains("insp", StringComparison.Ordinal) ? " (an inspection module)" : "";
        findings.Error(
            place,
            $"{gate.Name} is a {gate.Kind} gate{meaning}, which is not supported; the gates are and, or, KofN, not, xor, pand, por, csp, wsp, hsp, seq, mutex, fdep and pdep.");
        return gate.Name;
    }

    public Node Dependency(DftGate rule)
    {
        if (rule.Inputs.Length < 2)
            return findings.Fail<Node>(rule.Name.Place, $"{rule.Name} has too few inputs; give its trigger, and then the events that it fails.") ?? rule.Name;
        if (rule is { Type: "pdep", Chance: null })
            findings.Error(rule.Name.Place, $"{rule.Name} is a pdep with no probability; write it as in pdep=0.2.");

        (string, Node)[] chance = rule.Chance is null ? [] : [("probability", rule.Chance)];
        var dependents = Events(rule, rule.Inputs[1..]);
        return Nodes.Map(rule.Name.Place, [("name", rule.Name), ("trigger", rule.Inputs[0]), ("fails", dependents), .. chance]);
    }

    public Node Restriction(DftGate rule) =>
        Nodes.Map(rule.Name.Place, ("name", rule.Name), (rule.Type == "seq" ? "sequence" : "exclusion", Events(rule, rule.Inputs)));

    /// <summary>The dormancy of those of a gate's spares that give none.</summary>
    public static string DormancyOf(DftGate spare) => spare.Type == "csp" ? "0" : "1";

    private static string? KeyOf(string type) =>
        type switch
        {
            "and" or "or" or "xor" or "not" => type,
            "pand" or "pand-incl" or "pand-inc" or "pand<=" => "priority-and",
            "pand-excl" or "pand-ex" or "pand<" => "strict-priority-and",
            "por" or "por-incl" or "por-inc" or "por<=" => "priority-or",
            "por-excl" or "por-ex" or "por<" => "strict-priority-or",
            _ => null,
        };

    private ListNode Events(DftGate gate, Word[] inputs) =>
        new(gate.Kind.Place, [.. inputs.Where(input => !rules.Contains(input.Text))]);

    private Node? Voting(DftGate gate, Match voting, ListNode inputs)
    {
        var place = gate.Name.Place;
        if (voting.Groups["n"] is { Success: true, Value: var n } && DftEvent.Real(new(place, n)) != gate.Inputs.Length)
            return findings.Fail<Node>(place, $"{gate.Name} is {voting.Value} but has {gate.Inputs.Length} inputs; make the two agree.");

        var k = new Word(place, voting.Groups["k"].Value);
        return Nodes.Map(place, ("at-least", Nodes.Map(place, ("k", k), ("of", inputs))));
    }

    [GeneratedRegex("^((?<k>[0-9]+)of(?<n>[0-9]+)|vot(?<k>[0-9]+))$")]
    private static partial Regex VotingType();
}
