using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Lowering.Plants;

/// <summary>
/// The chain of units that crews and standby groups link. A state is the number that have failed in each set of like
/// units. A crew is a <see cref="StandbyChain"/>'s rule of repair, and a group its rule of failing, each over some sets.
/// </summary>
internal sealed class Workshop
{
    private readonly List<List<Unit>> sets = [];
    private readonly Dictionary<Unit, int> setOf = [];
    private readonly StandbyGate[] groups;
    private readonly (ImmutableArray<Structure> Units, int Count)[] crews;

    /// <param name="links">The crews and groups.</param>
    /// <param name="kindOf">The same for units that can change places in the system.</param>
    public Workshop(DynamicPart[] links, Func<Unit, object> kindOf)
    {
        groups = [.. links.OfType<StandbyGate>()];
        crews =
        [
            .. links.OfType<Crew>().Select(crew => (crew.Parts, crew.Count)),
            .. groups.Where(group => group.Crews < group.Parts.Length).Select(group => (group.Parts, group.Crews)),
        ];

        // Two units are counted together if they are alike, and one follows the other in every list that holds either.
        var places = links.SelectMany((link, list) => link.Parts.Select((unit, place) => ((Unit)unit, List: list, Place: place)));
        List<(int List, int Place)> lastPlaces = [];
        foreach (var unit in places.GroupBy(each => each.Item1, each => (each.List, each.Place)))
        {
            var followsLast = unit.SequenceEqual(lastPlaces.Select(last => (last.List, last.Place + 1)));
            if (!followsLast || !kindOf(unit.Key).Equals(kindOf(sets[^1][0])))
                sets.Add([]);
            sets[^1].Add(unit.Key);
            setOf[unit.Key] = sets.Count - 1;
            lastPlaces = [.. unit];
        }
    }

    /// <summary>
    /// Whether a higher rate or dormancy, a slower repair and a worse switch leave no fewer units failed, run by run.
    /// More failures of others only make a unit run sooner and wait longer for a crew. A switch that can fail breaks
    /// that, but for like members and for those that are never repaired, as <see cref="StandbyChain.IsMonotone"/> says.
    /// </summary>
    private bool IsMonotone =>
        Array.TrueForAll(groups, group => group.HasSureSwitch || group.Spares.IsEmpty)
        || sets.Count == 1
        || !setOf.Keys.Any(unit => unit.Component.Behaviour.IsRepaired);

    /// <summary>Null if the chain is too large.</summary>
    /// <param name="inputs">The module's inputs, to which the chain's are added.</param>
    /// <param name="ofWorking">What the working of a unit does to the module.</param>
    public Source? Build(ModuleInputs inputs, Effect ofWorking)
    {
        var effect = IsMonotone ? ofWorking : Effect.Unknown;
        LikeMembers MembersOf(List<Unit> set)
        {
            var firstInput = inputs.Add(set[0].Component, effect);
            Term[] rates = [.. set[0].Component.Behaviour.AsChain!.Moves.Select(move => move.Rate.After(firstInput))];
            return new(set.Count, rates[0], rates.ElementAtOrDefault(1));
        }

        var members = sets.ConvertAll(MembersOf);
        Rule RuleOver(IEnumerable<Structure> units, Func<ImmutableArray<LikeMembers>, Func<int[], IEnumerable<(int[], Term)>>> moves)
        {
            int[] own = [.. units.Select(unit => setOf[(Unit)unit]).Distinct()];
            return new(own, moves([.. own.Select(set => members[set])]));
        }

        Rule Failing(StandbyGate group)
        {
            var dormancy = Ties.DormanciesIn(group) is [var only] ? inputs.Add(only, effect.Reversed()) : Share.None;
            var switchChance = inputs.Add(group.NamedSwitch, effect);
            return RuleOver(group.Parts, like => new StandbyChain(group.K, like, dormancy, switchChance, group.Crews).Failures);
        }

        static StandbyChain AllRunning(ImmutableArray<LikeMembers> like, int crews) =>
            new(like.Sum(set => set.Count), like, Share.All, Share.All, crews);

        Rule[] rules =
        [
            .. groups.Select(Failing),
            RuleOver(setOf.Keys.Except(groups.SelectMany(group => group.Parts)), like => AllRunning(like, setOf.Count).Failures),
            .. crews.Select(crew => RuleOver(crew.Units, like => AllRunning(like, crew.Count).Repairs)),
            RuleOver(setOf.Keys.Except(crews.SelectMany(crew => crew.Units)), like => AllRunning(like, setOf.Count).Repairs),
        ];
        var noneFailed = new int[sets.Count];
        var chain = new Rules([(noneFailed, Term.One)], _ => true, failed => rules.SelectMany(rule => rule.From(failed)), Tests: []);
        return Source.Of(
            chain,
            [.. sets.SelectMany(set => set)],
            failed => [.. sets.SelectMany((set, place) => set.Select((_, unit) => unit >= failed[place]))]);
    }

    /// <summary>Moves that look at some of the sets only.</summary>
    private sealed record Rule(int[] Sets, Func<int[], IEnumerable<(int[] To, Term Rate)>> Moves)
    {
        public IEnumerable<(int[], Term)> From(int[] failed)
        {
            foreach (var (own, rate) in Moves(Array.ConvertAll(Sets, set => failed[set])))
            {
                int[] after = [.. failed];
                foreach (var (set, count) in Sets.Zip(own))
                    after[set] = count;
                yield return (after, rate);
            }
        }
    }
}
