using IfrFunctional.Core.Structures;
using LanguageExt;
using Unit = IfrFunctional.Core.Structures.Unit;

namespace IfrFunctional.Core.Lowering.Plants;

/// <summary>Puts one helper unit in the place of each smallest module that holds tied units.</summary>
internal sealed class Untying
{
    private readonly Ties ties;
    private readonly List<StateChances> solutions;
    private readonly System.Collections.Generic.HashSet<string> names;
    private readonly List<Problem> problems = [];

    private Untying(Ties ties, List<StateChances> solutions)
    {
        (this.ties, this.solutions) = (ties, solutions);
        names = [.. Folds.Units(ties.System).Select(unit => unit.Component.Name)];
    }

    public static Validation<Problem, Structure> Of(Ties ties, List<StateChances> solutions)
    {
        var (whole, rules) = (ties.System.Whole, ties.System.Rules);
        Structure Ruled(Structure untied) => rules.IsEmpty ? untied : new Governed(untied, rules);

        if (!Folds.Units(whole).Any(ties.IsTied))
            return Ruled(whole);

        var untying = new Untying(ties, solutions);
        var lowered = untying.Untied(whole);
        return Unless([.. untying.problems], () => Ruled(lowered));
    }

    private Structure Untied(Structure whole)
    {
        var modules = Modules(whole);
        var (result, _) = Folds.Fold<(Structure Part, bool HasTie)>(whole, (part, inner) =>
        {
            var hasTie = part is Unit unit ? ties.IsTied(unit) : inner.Any(each => each.HasTie);
            var isSame = inner.Select(each => each.Part).SequenceEqual<Structure>(part.Parts, ReferenceEqualityComparer.Instance);
            var rebuilt = isSame ? part : part.Over([.. inner.Select(each => each.Part)]);
            return hasTie && modules.Contains(part) ? (InGroups(rebuilt), false) : (rebuilt, hasTie);
        });
        return result;
    }

    /// <summary>
    /// The parts that share nothing with the rest, after Dutuit and Rauzy: a walk meets every user of what lies in such a
    /// part between entering it and leaving it. Tied units count as one.
    /// </summary>
    private System.Collections.Generic.HashSet<Structure> Modules(Structure whole)
    {
        var entered = new Dictionary<Structure, int>(ReferenceEqualityComparer.Instance);
        ImmutableArray<Structure> Enter(Structure part)
        {
            entered[part] = entered.Count;
            return part.Parts;
        }

        var parts = Walk.PostOrder([whole], Enter);
        var keys = parts.OfType<Unit>().ToLookup(ties.KeyOf);
        var users = new Dictionary<Structure, Visit>(ReferenceEqualityComparer.Instance);
        Structure Representative(Structure part) => part is Unit unit ? keys[ties.KeyOf(unit)].First() : part;

        foreach (var (left, part) in parts.Index())
        {
            var visit = new Visit(entered[part], left);
            foreach (var inner in part.Parts.Select(Representative))
                users[inner] = users.GetValueOrDefault(inner, visit).With(visit);
        }

        var modules = new System.Collections.Generic.HashSet<Structure>(ReferenceEqualityComparer.Instance);
        var below = new Dictionary<Structure, Visit>(ReferenceEqualityComparer.Instance);
        foreach (var (left, part) in parts.Index())
        {
            var own = new Visit(entered[part], left);
            var inside = part.Parts.Where(inner => inner is not Constant).Select(inner => inner is Unit
                ? users[Representative(inner)]
                : users[inner].With(below[inner]));
            below[part] = inside.Aggregate(own, (sofar, next) => sofar.With(next));
            if (part is Unit unit ? keys[ties.KeyOf(unit)].Count() == 1 : below[part] == own)
                modules.Add(part);
        }

        return modules;
    }

    /// <summary>A series or a parallel block falls into groups that share nothing, and only those with a tie need a helper.</summary>
    private Structure InGroups(Structure module)
    {
        if (module is not AtLeast gate || (gate.K != 1 && gate.K != gate.Parts.Length))
            return Helper(module);

        int Needed(int parts) => gate.K == 1 ? 1 : parts;
        bool IsOpened(Structure part) => part is Named || (part is AtLeast vote && vote.K == Needed(vote.Parts.Length));
        Structure Joined(Structure[] parts) => parts is [var only] ? only : new AtLeast(Needed(parts.Length), [.. parts]);

        var members = Walk.PostOrder([module], part => IsOpened(part) ? part.Parts : []).FindAll(part => !IsOpened(part));
        var groups = Connected.Groups(members, member => Folds.Units(member).Select(ties.KeyOf)).Select(Joined);
        return Joined([.. groups.Select(group => Folds.Units(group).Any(ties.IsTied) ? Helper(group) : group)]);
    }

    private Structure Helper(Structure module)
    {
        var units = Folds.Units(module);
        Unit[] tied = [.. units.Where(ties.IsTied)];
        DynamicPart[] links = [.. tied.DistinctBy(ties.KeyOf).SelectMany(ties.LinksOf)];
        var origin = new Governed(module, links);
        var name = Fresh(NameOf(links, tied[0], isAlone: tied.Length == units.Length));

        var inside = units.Select(unit => unit.Identity).ToHashSet();
        var ruled = ties.System.Rules.Cast<DynamicPart>().Select(rule =>
            Folds.Units(rule).FirstOrDefault(unit => inside.Contains(unit.Identity)) is { } unit ? Ties.Beyond(rule, unit) : NoProblem);
        Problem Naming(Problem problem) => problem with { Message = $"{name} {problem.Message}" };

        var behaviour = UnlessThen(ruled, () => StaticForm.Of(module))
            .Bind(body => TiedModule.Of(origin, body, ties, solutions).MapFail(Naming));
        problems.AddRange(behaviour.Problems());
        return behaviour.Match(found => new Unit(new(name, found) { Origin = origin }, ""), _ => Supply.Always);
    }

    private static string NameOf(DynamicPart[] links, Unit first, bool isAlone) =>
        links switch
        {
            [StandbyGate group] when isAlone => group.Label + group.Tag.Copy,
            [Crew crew, ..] => $"the module that {crew.Name} serves",
            [var group, ..] => $"the module with {group.Label}",
            _ => $"the module with {Graded.SourceOf(first).Component}",
        };

    private string Fresh(string wanted)
    {
        var name = wanted;
        for (var number = 2; !names.Add(name); number++)
            name = FormattableString.Invariant($"{wanted} {number}");
        return name;
    }

    /// <summary>How many parts a walk had entered, and how many it had left, when it entered and left one.</summary>
    private readonly record struct Visit(int Entered, int Left)
    {
        public Visit With(Visit other) => new(Math.Min(Entered, other.Entered), Math.Max(Left, other.Left));
    }
}
