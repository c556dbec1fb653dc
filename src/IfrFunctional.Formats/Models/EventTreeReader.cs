using System.Collections.Immutable;
using IfrFunctional.Core.Structures;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.ComponentKinds;

namespace IfrFunctional.Formats.Models;

/// <summary>Reads the section <c>event-trees</c> of a model file. It keeps its own stack.</summary>
internal sealed class EventTreeReader(StructureReader structures, Func<string, bool> isPart, Reading reading)
{
    public static readonly string[] TreeKeys = ["frequency", "tree", "description"];
    public static readonly string[] ForkKeys = ["ask", "works", "fails"];

    public static readonly Quantity Frequency = Quantity.Rate("frequency");

    private readonly Findings findings = reading.Findings;
    private readonly List<EventTree> trees = [];
    private readonly Dictionary<string, Word> written = [];

    public List<PathTable> Paths { get; } = [];

    /// <summary>The barriers and the initiators; null for one with an error.</summary>
    public List<Block?> Asked { get; } = [];

    /// <summary>Reads the section's trees, and gives a top for each of their outcomes.</summary>
    public Dictionary<string, Top[]> Read(IReadOnlyCollection<(Word Name, Node Value)> entries, Settings settings)
    {
        foreach (var (name, value) in entries)
            ReadTree(name, value, settings);
        LookAlikes.Refuse(written.Values, "outcome", _ => true, findings);
        return EventTree
            .Outcomes(trees)
            .ToDictionary(outcome => outcome.Name, outcome => new[] { Top.Of(outcome, Measure.Frequency) });
    }

    /// <summary>Whether a path ends in this name, even in a tree that has an error.</summary>
    public bool Names(string outcome) => written.ContainsKey(outcome);

    private void ReadTree(Word name, Node node, Settings settings)
    {
        if (Fields.Of(node, $"the event tree {name}", TreeKeys, findings) is not { } fields)
            return;
        var given = fields.Required("frequency", "0.5 per yr");
        given = given is null ? null : settings.Parameter($"{name.Text}.frequency", given);
        var isBowTie = given is Word word && isPart(word.Text) && !reading.Parameters.AreIn(word.Text);
        var initiator = isBowTie ? Build(given!) : null;
        var frequency = isBowTie ? null : reading.Number(given, Frequency, name.Text);
        var paths = new List<TreePath>();
        var start = fields.Required("tree", "{ask: alarm, works: safe, fails: fire}") is { } root
            ? Walk(root, paths)
            : null;
        if (start is null || (frequency is null && initiator is null))
            return;

        EventTree Tree() => initiator is null ? new(name.Text, frequency!, start) : new EventTree(name.Text, initiator, start);
        if (findings.Try(given!.Place, Tree) is not { } tree)
            return;

        trees.Add(tree);
        Paths.Add(new(name.Text, frequency, paths) { Initiator = initiator, InitiatorName = isBowTie ? ((Word)given).Text : null });
    }

    private Block? Build(Node part)
    {
        Asked.Add(structures.Build(part));
        return Asked[^1];
    }

    // A fork is met twice: first to read it, and again when both its branches are done.
    // Null stands for a branch with an error.
    private Branch? Walk(Node root, List<TreePath> paths)
    {
        var done = new Stack<Branch?>();
        var pending = new Stack<Visit>([new(root, [])]);
        while (pending.TryPop(out var visit))
        {
            if (visit.IsSecond)
            {
                var (fails, works) = (done.Pop(), done.Pop());
                done.Push(
                    visit.Barrier is null || works is null || fails is null
                        ? null
                        : Branch.Ask(visit.Barrier, works, fails));
            }
            else if (visit.Node is MapNode fork)
            {
                Open(fork, visit, pending);
            }
            else
            {
                done.Push(End(visit, paths));
            }
        }

        return done.Pop();
    }

    private void Open(MapNode fork, Visit visit, Stack<Visit> pending)
    {
        var fields = Fields.Of(fork, "a fork", ForkKeys, findings)!;
        var asked = fields.Required("ask", "alarm");
        var barrier = asked is null ? null : Build(asked);
        var question = (asked as Word)?.Text ?? Refusal.Text($"line {fork.Place.Line}");
        Visit Next(string state, string example, Func<Structure, Passage> passage) =>
            new(fields.Required(state, example), visit.Answers.Add(new(question, state)))
            {
                Passages = barrier is null ? visit.Passages : visit.Passages.Add(passage(barrier.Structure)),
            };

        pending.Push(visit with { IsSecond = true, Barrier = barrier });
        pending.Push(Next("fails", "fire", Passage.Fails));
        pending.Push(Next("works", "safe", Passage.Works));
    }

    private Branch? End(Visit visit, List<TreePath> paths)
    {
        if (visit.Node is null)
            return null;
        if (visit.Node is not Word { IsBlank: false } outcome || string.IsNullOrWhiteSpace(outcome.Text))
        {
            return findings.Fail<Branch>(
                visit.Node.Place,
                $"a branch is {visit.Node}; give an outcome's name, or a mapping of ask, works and fails.");
        }

        written.TryAdd(outcome.Text, outcome);
        paths.Add(new(visit.Answers, outcome.Text) { Passages = visit.Passages });
        return outcome.Text;
    }

    private sealed record Visit(Node? Node, ImmutableList<Answer> Answers)
    {
        public ImmutableList<Passage> Passages { get; init; } = Passage.Start;

        public bool IsSecond { get; init; }

        public Block? Barrier { get; init; }
    }
}
