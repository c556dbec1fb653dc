using IfrFunctional.Formats.Documents;
using static IfrFunctional.Formats.Models.ComponentKinds.Quantity;

namespace IfrFunctional.Formats.Models.ComponentKinds;

/// <summary>The kinds of component that are Markov chains.</summary>
internal static class ChainKinds
{
    public static readonly string[] TransitionKeys = ["from", "to", "rate"];

    private const string Example = "[{from: good, to: failed, rate: 1e-4}]";

    public static ComponentKind Markov() => new("markov", [], Markov) { OtherKeys = ["start", "up", "transitions"] };

    private static Behaviour? Markov(KindValues given)
    {
        var (entry, findings) = (given.Entry, given.Reading.Findings);
        Node? Required(string key, string example) =>
            entry[key]
            ?? (
                entry.IsBroken
                    ? null
                    : findings.Fail<Node>(
                        entry.Name.Place,
                        $"the chain of {entry.Name} has no '{key}'; add it, as in {key}: {example}."));

        var before = findings.ErrorCount;
        var start = findings.Text(Required("start", "good"), "the start");
        var listed = Required("up", "[good]");
        var up = (listed is Word one ? [one] : findings.Items(listed, "'up'", "up: [good, worn]"))
            ?.Select(state => findings.Text(state, "a state"))
            .ToArray();
        var nodes = findings.Items(Required("transitions", Example), "'transitions'", Example);
        var transitions = nodes?.Select(node => Transition(node, given)).ToArray();
        if (
            findings.ErrorCount > before
            || start is null
            || up is null
            || transitions is null
            || transitions.Contains(null))
        {
            return null;
        }

        (Word From, Word To, FuzzyNumber Rate)[] all = [.. transitions.Select(transition => transition!.Value)];
        ChainStates.Check(entry, [.. all.Select(transition => (transition.From, transition.To))], findings);
        return findings.ErrorCount > before
            ? null
            : Failure.Markov(start, up!, all.Select(each => (each.From.Text, each.To.Text, each.Rate)));
    }

    private static (Word From, Word To, FuzzyNumber Rate)? Transition(Node node, KindValues given)
    {
        var findings = given.Reading.Findings;
        var fields = Fields.Of(node, "a transition", TransitionKeys, findings);
        var from = findings.Text(fields?.Required("from", "good"), "a state");
        var to = findings.Text(fields?.Required("to", "failed"), "a state");
        var rate = given.Reading.Number(
            fields?.Required("rate", "1e-4"),
            Rate($"rate from {from} to {to}"),
            given.Entry.Name.Text);
        return from is null || to is null || rate is null ? null : ((Word)fields!["from"]!, (Word)fields["to"]!, rate);
    }
}
