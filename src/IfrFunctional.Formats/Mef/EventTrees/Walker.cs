using IfrFunctional.Formats.Mef.Files;

namespace IfrFunctional.Formats.Mef.EventTrees;

/// <summary>Walks every path of an event tree through its forks, branches and links. It keeps its own stack.</summary>
internal sealed class Walker(Catalogue catalogue, Flavours flavours, Remarks remarks)
{
    // Branches that use each other can make far more paths than the file has lines.
    private const int MostSteps = 1_000_000;

    private readonly Instructions instructions = new(catalogue, flavours, remarks);
    private int steps;

    /// <summary>
    /// Whether a part of an initiating event says how often it occurs, which a chance given that event leaves out.
    /// </summary>
    public static bool IsFrequency(Element part) => part.Tag is "frequency" or "basic-event" or "gate" or "parameter";

    /// <summary>The paths that follow an initiating event, in the order of the file.</summary>
    public List<Route> Routes(Initiator initiator, Flavour flavour)
    {
        var own = initiator.Element.Children.Where(child => initiator.Element != initiator.Tree && !IsFrequency(child));
        var first = new Step(initiator.Tree, initiator.Tree, [initiator.Tree]);
        var start = new Route(flavour with { Initiator = initiator.Name });
        return Finish(Enter(start, InitialState(initiator.Tree), first).Select(route => route.Then(own, first)));
    }

    /// <summary>The flavour that a phase's instructions make; null if they have an error.</summary>
    public Flavour? FlavourOf(Element phase, double fraction)
    {
        var start = new Route(Flavour.Plain with { TimeFraction = fraction });
        return Finish([start.Then(phase.Children, new(phase, null, []))]) switch
        {
            [{ Collected: [var first, ..] }] => remarks.Refuse<Flavour>(
                first.Holder,
                $"{first.Holder} has no meaning in a phase; remove it."),
            [var only] => only.Flavour,
            _ => null,
        };
    }

    private static Element InitialState(Element tree) => tree.Children.First(child => child.Tag == "initial-state");

    private static bool IsEnd(Element element) => element.Tag is "fork" or "sequence" or "branch";

    private List<Route> Finish(IEnumerable<Route> starts)
    {
        var finished = new List<Route>();
        var pending = new Stack<Route>(starts);
        while (pending.TryPop(out var route))
        {
            if (route.Ahead.IsEmpty)
            {
                finished.Add(route);
                continue;
            }

            var rest = route with { Ahead = route.Ahead.Pop(out var step) };
            if (++steps > MostSteps)
            {
                throw Refusal.Limit(
                    $"the paths of the event trees take more steps than the limit of {MostSteps:N0}; analyse fewer at once.",
                    step.Element.Place);
            }

            Grammar.CheckAttributes(step.Element, remarks);
            foreach (var next in Advance(rest, step).Reverse())
                pending.Push(next);
        }

        return finished;
    }

    // No route comes of a step with an error.
    private Route[] Advance(Route route, Step step)
    {
        var element = step.Element;
        if (!IsEnd(element) && element.Tag != "event-tree")
            return instructions.Run(route, step) is { } next ? [next] : [];
        if (step.Tree is null || !route.Ahead.IsEmpty || (route.Sequence is null) != IsEnd(element))
        {
            return Refused(
                element,
                $"{element} stands only at the end of {(IsEnd(element) ? "a branch" : "a sequence's instructions")}; move it.");
        }

        return element.Tag switch
        {
            "fork" => Fork(route, step),
            "branch" => instructions.Call(step, step.Tree) is { } branch ? Enter(route, branch.Element, branch) : [],
            "sequence" => catalogue.Find(element, "sequence", step.Tree) is { } sequence
                ? [(route with { Sequence = sequence["name"] }).Then(sequence.Children, step)]
                : [],
            _ => Link(route, step),
        };
    }

    private Route[] Enter(Route route, Element branch, Step origin) =>
        branch.Children is [.., var last] && IsEnd(last)
            ? [route.Then(branch.Children, origin)]
            : Refused(branch, $"{branch} leads nowhere; end it with a <fork>, a <sequence> or a <branch>.");

    // The linked tree starts with no functional event passed.
    private Route[] Link(Route route, Step step) =>
        instructions.Call(step, null) is { Element: var tree } call
            ? Enter(
                route with
                {
                    Sequence = null,
                    Flavour = route.Flavour with { States = Flavour.Plain.States },
                },
                InitialState(tree),
                call with
                {
                    Tree = tree,
                })
            : [];

    private Route[] Fork(Route route, Step step)
    {
        var fork = step.Element;
        if (catalogue.Find(fork, "functional-event", step.Tree, "functional-event")?["name"] is not { } name)
            return [];
        if (route.Flavour.States.ContainsKey(name))
            return Refused(fork, $"the functional event '{name}' is asked twice on one path; remove one fork.");
        if (fork.Children.Count == 0 || fork.Children.Any(path => path.Tag != "path" || path["state"] is null))
            return Refused(fork, "<fork> must hold one <path state=\"…\"> or more, and nothing else.");
        if (fork.Children.GroupBy(path => path["state"]).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            return Refused(
                twice.Last(),
                $"the fork on '{name}' has the state '{twice.Key}' twice; give each path its own.");
        }

        return
        [
            .. fork.Children.SelectMany(path =>
            {
                Grammar.CheckAttributes(path, remarks);
                var flavour = route.Flavour with { States = route.Flavour.States.Add(name, path["state"]!) };
                return Enter(
                    route with
                    {
                        Flavour = flavour,
                        Answers = route.Answers.Add(new(name, path["state"]!)),
                        CollectedAtForks = route.CollectedAtForks.Add(route.Collected.Count),
                    },
                    path,
                    step);
            }),
        ];
    }

    private Route[] Refused(Element element, string message) => remarks.Refuse<Route[]>(element, message) ?? [];
}
