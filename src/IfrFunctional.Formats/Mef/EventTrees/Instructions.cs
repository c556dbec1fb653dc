using IfrFunctional.Formats.Mef.Files;

namespace IfrFunctional.Formats.Mef.EventTrees;

/// <summary>What each instruction does to a path.</summary>
internal sealed class Instructions(Catalogue catalogue, Flavours flavours, Remarks remarks)
{
    /// <summary>The route after one instruction; null if that has an error.</summary>
    public Route? Run(Route route, Step step) =>
        step.Element.Tag switch
        {
            "collect-formula" or "collect-expression" => Grammar.HasArguments(step.Element, 1, 1, remarks)
                ? route with
                {
                    Collected = route.Collected.Add(new(step.Element, route.Flavour)),
                }
                : null,
            "set-house-event" or "set-gate" or "set-basic-event" or "set-parameter" => Set(route, step.Element),
            "block" => route.Then(step.Element.Children, step),
            "rule" => Call(step, null) is { } rule ? route.Then(rule.Element.Children, rule) : null,
            "if" => If(route, step),
            _ => remarks.Refuse<Route>(
                step.Element,
                $"{step.Element} is no instruction; use collect-formula, collect-expression, set-…, if, block, rule or event-tree."),
        };

    /// <summary>
    /// The step into the rule, branch or event tree that a reference names, unless that would go round in a circle.
    /// </summary>
    public Step? Call(Step step, Element? scope)
    {
        var reference = step.Element;
        if (
            !Grammar.HasArguments(reference, 0, 0, remarks)
            || catalogue.Find(reference, reference.Tag, scope) is not { } called)
        {
            return null;
        }

        if (!step.Callers.Contains(called))
            return step with { Element = called, Callers = step.Callers.Add(called) };
        remarks.Refuse(reference, $"the {reference.Tag} '{reference["name"]}' leads back to itself; break the cycle.");
        return null;
    }

    private Route? If(Route route, Step step)
    {
        var choice = step.Element;
        if (!Grammar.HasArguments(choice, 2, 3, remarks) || flavours.Value(choice, route.Flavour)?.Value is not { } condition)
            return null;
        if (condition.Constant is not { } value)
        {
            var varying = $"the condition of <if> depends on the time or on a fuzzy value; make it crisp and constant, for a random deviate with {Remedy.Deviates.With("mean")}.";
            remarks.Refuse(condition.Fault ?? new(varying) { Place = choice.Place });
            return null;
        }

        var chosen = choice.Children.Skip(value != 0 ? 1 : 2).Take(1);
        return route.Then(chosen, step);
    }

    private Route? Set(Route route, Element instruction)
    {
        var direction = instruction["direction"] ?? "forward";
        if (direction is not ("forward" or "backward" or "both"))
        {
            return remarks.Refuse<Route>(
                instruction,
                $"{instruction} has the direction '{direction}'; write forward, backward or both.");
        }

        if (flavours.Setting(instruction) is not { } set)
            return null;
        return route with
        {
            Flavour = direction == "backward" ? route.Flavour : set(route.Flavour),
            Collected =
                direction == "forward"
                    ? route.Collected
                    : route.Collected.ConvertAll(each => each with { Flavour = set(each.Flavour) }),
        };
    }
}
