using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;
using Unit = IfrFunctional.Core.Structures.Unit;

namespace IfrFunctional.Core.Lowering;

/// <summary>
/// The dormancy of each unit that waits at first: its component's own, or else that of the nearest group in which it
/// waits. A unit that the system also uses from the start never waits.
/// </summary>
internal sealed class Dormancies(Dictionary<(string, string), NamedParameter> byUnit)
{
    /// <summary>Null for a unit that never waits.</summary>
    public NamedParameter? this[Unit unit] => byUnit.GetValueOrDefault(unit.Identity);

    public static Validation<Problem, Dormancies> Of(Governed system)
    {
        var parts = Folds.Parts(system);
        var groups = parts.OfType<StandbyGate>().ToArray();
        var inMembers = Rewriting.Under(groups.SelectMany(group => group.Parts));
        var outermost = groups.Where(group => !inMembers.Contains(group));
        var running = Walk.PostOrder([system.Whole, .. outermost], RunningParts)
            .ToHashSet<Structure>(ReferenceEqualityComparer.Instance);

        var owns = groups.SelectMany(group => group.Dormancies).ToLookup(own => own.Component, StandbyGate.Named);
        var byUnit = new Dictionary<(string, string), NamedParameter>();
        List<Option<Problem>> problems = [];
        foreach (var group in groups)
        {
            foreach (var part in Walk.PostOrder(group.Spares, RunningParts))
            {
                if (part is StandbyGate inner && running.Contains(part))
                    problems.Add(inner.Naming(Bad($"waits as a spare of '{group}' and is also used from the start; give each place a group of its own.")));

                if (part is not Unit unit || running.Contains(part))
                    continue;

                foreach (var dormancy in owns[unit.Component.Name].DefaultIfEmpty(group.NamedDormancy))
                {
                    if (!byUnit.TryAdd(unit.Identity, dormancy) && !byUnit[unit.Identity].Value.Equals(dormancy.Value))
                        problems.Add(group.Naming(Bad($"lets '{unit}' wait with the dormancy {dormancy.Value}, and another group with {byUnit[unit.Identity].Value}; give '{unit.Component.Name}' one dormancy of its own.")));
                }
            }
        }

        return Unless(problems, () => new Dormancies(byUnit));
    }

    /// <summary>Whether a unit ages more slowly while it waits.</summary>
    public bool Slows(Unit unit) => this[unit] is { } dormancy && Cuts.OuterSupport(dormancy.Value).Low.Complement > 0;

    /// <summary>Whether a waiting unit's dormancy is its component's, and not a group's.</summary>
    public bool IsOwn(Unit unit) => this[unit] is { } dormancy && dormancy == StandbyGate.Named((unit.Component.Name, dormancy.Value));

    /// <summary>Whether a unit does not age at all while it waits.</summary>
    public bool Stops(Unit unit) => this[unit] is { } dormancy && Cuts.OuterSupport(dormancy.Value).Upper == 0;

    /// <summary>The same dormancies for some units under other names.</summary>
    public Dormancies For(IEnumerable<(Unit Old, Unit New)> units) =>
        new(units.Where(each => this[each.Old] is not null).ToDictionary(each => each.New.Identity, each => this[each.Old]!));

    private static ImmutableArray<Structure> RunningParts(Structure part) =>
        part is StandbyGate group ? part.Parts[..group.K] : part.Parts;
}
