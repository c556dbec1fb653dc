using IfrFunctional.Formats.Documents;

namespace IfrFunctional.Formats.Dft;

/// <summary>
/// When a basic event starts, by Storm's rule. A module is all that gates other than spare gates join, upwards as
/// well as downwards. It starts as a whole: at once if it holds the top or no input of a spare gate, and otherwise
/// when a spare gate that has started uses it.
/// </summary>
internal sealed class SpareModules
{
    private readonly Findings findings;
    private readonly Dictionary<string, DftGate> waitingFor = [];
    private readonly HashSet<string> startingAtOnce;
    private readonly HashSet<string> everStarting;
    private readonly HashSet<string> inSpareGates;

    public SpareModules(IReadOnlyList<DftGate> all, string top, Findings findings)
    {
        this.findings = findings;
        var rules = all.Where(gate => gate.IsRule).Select(gate => gate.Name.Text).ToHashSet();
        var links = all.Where(gate => !gate.IsRule)
            .SelectMany(gate => gate.Inputs
                .Where(input => !rules.Contains(input.Text))
                .Select((input, place) => (Gate: gate, Input: input.Text, IsSpare: gate.IsSpare && place > 0)))
            .ToArray();
        var below = links.ToLookup(link => link.Gate.Name.Text);
        var above = links.Where(link => !link.Gate.IsSpare).ToLookup(link => link.Input, link => link.Gate.Name.Text);
        IEnumerable<string> Running(string name) => below[name].Where(link => !link.IsSpare).Select(link => link.Input);

        foreach (var (gate, input, _) in links.Where(link => link.IsSpare))
        {
            foreach (var name in Reached([input], Running))
                waitingFor.TryAdd(name, gate);
        }

        inSpareGates = Reached(
            links.Where(link => link.Gate.IsSpare).Select(link => link.Input),
            name => below[name].Where(link => !link.Gate.IsSpare).Select(link => link.Input).Concat(above[name]));
        string[] first = [top, .. below.Select(gate => gate.Key).Where(name => !inSpareGates.Contains(name))];
        startingAtOnce = Reached(first, name => Running(name).Concat(above[name]));
        everStarting = Reached(first, name => below[name].Select(link => link.Input).Concat(above[name]));
    }

    /// <summary>The event as a component, with a dormancy of its own where it waits.</summary>
    public Node Component(DftEvent basic)
    {
        var (name, place) = (basic.Name, basic.Name.Place);
        var gate = waitingFor.GetValueOrDefault(name.Text);
        var dormancy = DftEvent.Real(basic.Dormancy ?? (gate is null ? null : new(place, DftGates.DormancyOf(gate))));
        var asRunning = gate is null ? null : new Word(place, "1");

        if (inSpareGates.Contains(name.Text) && !everStarting.Contains(name.Text) && dormancy < 1)
        {
            findings.Warn(place, $"{name} never starts, and keeps its dormant rate, since its spare gate lies in the module that it would start; that is Storm's rule, so check the tree.");
            return basic.NeverStarted().Component(asRunning, findings);
        }

        if (gate is not null && startingAtOnce.Contains(name.Text) && dormancy < 1)
        {
            findings.Warn(place, $"{name} never waits, since its module is also used from the start; that is Storm's rule, so check the tree.");
            return basic.Component(asRunning, findings);
        }

        var contradicts = gate is { Type: "csp" or "hsp" } && dormancy != DftEvent.Real(new(place, DftGates.DormancyOf(gate)));
        if (gate is not null && contradicts && basic.Dormancy is { } own)
            findings.Warn(place, $"{name} waits with its own dorm={own.Text}, though {gate.Name} is a {gate.Type}; that is Storm's rule, so remove the dorm if the gate is right.");
        else if (gate is { Type: "wsp" or "spare" } && basic.Dormancy is null)
            findings.Warn(place, $"{name} is a spare of {gate.Name} with no dormancy, so it ages as if it ran; add dorm=… to say otherwise.");
        return basic.Component(gate is null ? null : basic.Dormancy, findings);
    }

    private static HashSet<string> Reached(IEnumerable<string> first, Func<string, IEnumerable<string>> next)
    {
        HashSet<string> reached = [];
        for (var pending = new Stack<string>(first); pending.TryPop(out var name);)
        {
            foreach (var other in reached.Add(name) ? next(name) : [])
                pending.Push(other);
        }

        return reached;
    }
}
