using IfrFunctional.Core.Maintenance;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Lowering;

/// <summary>The first step: all rules go to the top, and equal parts become one object.</summary>
internal static class Gathering
{
    public static Governed Of(Structure written)
    {
        var names = new Dictionary<Structure, string>();
        foreach (var named in Folds.Parts(written).OfType<Named>().Where(named => named.Parts[0] is DynamicPart))
            names.TryAdd(named.Parts[0], named.Name);

        List<Structure> rules = [];
        var objects = new Dictionary<Structure, Structure>();
        Structure Gathered(Structure part, Structure rebuilt)
        {
            if (rebuilt is Governed governed)
            {
                rules.AddRange(governed.Rules);
                return governed.Whole;
            }

            if (rebuilt is DynamicPart gate && names.TryGetValue(part, out var name))
                rebuilt = gate with { Tag = gate.Tag with { Name = name } };

            // Two constants may be two spares.
            return rebuilt is Constant || objects.TryAdd(rebuilt, rebuilt) ? rebuilt : objects[rebuilt];
        }

        var whole = Rewriting.Of(new(written, []), Gathered).Whole;
        return Pruned(whole, rules);
    }

    /// <summary>The whole under only those rules that reach it. A dependency keeps the units that matter.</summary>
    public static Governed Pruned(Structure whole, IEnumerable<Structure> rules)
    {
        var reaching = new RuleReach(rules.Distinct<Structure>(ReferenceEqualityComparer.Instance)).RulesOf(whole);
        var withinRules = Rewriting.Under(reaching.SelectMany(rule => rule.Parts));
        var watched = Rewriting.Under([whole, .. reaching.Select(rule => (rule as Dependency)?.Trigger ?? rule)]);
        Structure Trimmed(Structure rule) =>
            rule is Dependency dependency && !dependency.Dependents.All(watched.Contains)
                ? dependency.Over([dependency.Trigger, .. dependency.Dependents.Where(watched.Contains)])
                : rule;

        return new(whole, reaching.Where(rule => !withinRules.Contains(rule)).Select(Trimmed));
    }
}
