using IfrFunctional.Formats.Documents;

namespace IfrFunctional.Formats.Models.ComponentKinds;

/// <summary>Finds the slips in the states of a <c>markov</c> component.</summary>
internal static class ChainStates
{
    /// <summary>Refuses states that look alike, and else those that the chain cannot reach.</summary>
    /// <param name="entry">The component.</param>
    /// <param name="transitions">The two ends of each of its transitions.</param>
    /// <param name="findings">Where errors go.</param>
    public static void Check(ComponentEntry entry, IReadOnlyList<(Word From, Word To)> transitions, Findings findings)
    {
        Word[] uses = [.. transitions.SelectMany(transition => new[] { transition.From, transition.To })];
        var next = transitions.ToLookup(transition => transition.From.Text, transition => transition.To.Text);

        // A mistyped origin cannot be reached. A mistyped goal is a dead end.
        var before = findings.ErrorCount;
        LookAlikes.Refuse(uses, "state", state => !next.Contains(state), findings);

        // The model's own start counts too where a setting replaces it. One in no transition has its own error.
        Word[] starts = [.. entry.Parameters.Where(each => each.Name == "start").Select(each => each.Value).OfType<Word>()];
        if (findings.ErrorCount > before || !Array.Exists(uses, state => state.Text == starts[0].Text))
            return;

        var reached = starts.Select(start => start.Text).ToHashSet();
        var pending = new Stack<string>(reached);
        while (pending.TryPop(out var state))
        {
            foreach (var found in next[state].Where(reached.Add))
                pending.Push(found);
        }

        if (transitions.Select(each => each.From).FirstOrDefault(state => !reached.Contains(state.Text)) is { } lost)
        {
            var remedy = findings.Nearest(lost.Text, reached) is { } near
                ? $"did you mean '{near}'? If not, add"
                : "add";
            findings.Error(
                lost.Place,
                $"the state {lost} of {entry.Name} cannot be reached from the start, {starts[0]}; {remedy} a transition that leads to it, or remove those that leave it.");
        }
    }
}
