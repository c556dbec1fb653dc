using IfrFunctional.Core.Lowering;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Designs;

/// <summary>
/// Which parts are independent: those that share no component, no decision and no parameter that ties them together.
/// </summary>
internal sealed class Sharing(Func<Component, IEnumerable<object>> tiesOf)
{
    /// <summary>Takes no parameter for a tie, which is good enough for a guess.</summary>
    public static Sharing OfComponents { get; } = new(_ => []);

    /// <summary>The parts in groups, such that no two groups share anything.</summary>
    public List<ImmutableArray<OpenStructure>> Groups(IReadOnlyList<OpenStructure> parts)
    {
        var leaders = Enumerable.Range(0, parts.Count).ToArray();
        int Leader(int member)
        {
            while (leaders[member] != member)
                member = leaders[member] = leaders[leaders[member]];
            return member;
        }

        var owners = new Dictionary<object, int>();
        foreach (var (member, part) in parts.Index())
        {
            foreach (var key in Keys(Deciding.Parts(part)).Where(key => !owners.TryAdd(key, member)))
                leaders[Leader(member)] = Leader(owners[key]);
        }

        return
        [
            .. Enumerable
                .Range(0, parts.Count)
                .GroupBy(Leader, member => parts[member])
                .Select(group => group.ToImmutableArray()),
        ];
    }

    /// <summary>
    /// The largest open parts that share nothing with the rest, and whose working never harms the whole.
    /// </summary>
    public List<OpenStructure> Modules(OpenStructure whole)
    {
        var modules = new List<OpenStructure>();
        ImmutableArray<OpenStructure> Inner(OpenStructure part)
        {
            if (!ReferenceEquals(part, whole) && part is { IsOpen: true } and not Stock && IsModule(whole, part))
            {
                modules.Add(part);
                return [];
            }

            return part is Assembly { IsOpen: true, Joint.IsMonotone: true } ? part.Parts : [];
        }

        Walk.PostOrder([whole], Inner);
        return modules;
    }

    /// <summary>
    /// Whether a structure is at its worst where each of its components is, whatever the states of some of its parts.
    /// </summary>
    public bool HasOneWorstPoint(Structure structure)
    {
        var parts = Folds.Parts(StaticForm.Of(structure).IfFail(structure));
        var components = parts.OfType<Unit>().Select(unit => unit.Component).DistinctBy(component => component.Name);
        return Signs.Of(parts).ByComponent.Values.All(sign => sign != Sign.Both)
            && components
                .SelectMany(component => tiesOf(component).Distinct())
                .CountBy(tie => tie)
                .All(tie => tie.Value == 1);
    }

    /// <summary>Whether a unit in it can work again after it has failed.</summary>
    public static bool HasRepair(OpenStructure whole) =>
        Components(Deciding.Parts(whole)).Any(component => component.Behaviour.IsRepaired);

    /// <summary>The components, and the helper units that hold the numbers of dynamic gates and know their effects.</summary>
    public static IEnumerable<Component> Components(IEnumerable<OpenStructure> parts) =>
        Walk.PostOrder(
                parts.SelectMany(part => part.Own).SelectMany(own => new[] { own, StaticForm.Of(own).IfFail(own) }),
                structure => structure.Parts)
            .OfType<Unit>()
            .Select(unit => unit.Component)
            .DistinctBy(component => component.Name);

    // A part that is also reached under a NOT, or through an open choice, is entered there and so shares with itself.
    private bool IsModule(OpenStructure whole, OpenStructure part)
    {
        var outside = Walk.PostOrder([whole], each => ReferenceEquals(each, part) ? [] : each.Parts);
        outside.RemoveAll(each => ReferenceEquals(each, part));
        var hiding = outside
            .Where(each => each is Choice or Assembly { Joint.IsMonotone: false })
            .SelectMany(each => each.Parts);
        var others = outside.Concat(Walk.PostOrder(hiding, each => each.Parts));
        return !Keys(others).ToHashSet().Overlaps(Keys(Deciding.Parts(part)));
    }

    private IEnumerable<object> Keys(IEnumerable<OpenStructure> parts) =>
        [
            .. parts.Select(part => part.Decision).OfType<Decision>(),
            .. parts.OfType<Stock>().Where(stock => stock.Supply.UnitCost > 0).Select(stock => stock.Supply),
            .. Components(parts).SelectMany(component => tiesOf(component).Prepend(component.Name)),
        ];
}
