using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Chains.Combined;

/// <summary>
/// A coherent structure as a list of steps from its units up, which says whether it works in one state of its units.
/// </summary>
internal sealed class StateTable
{
    private readonly IReadOnlyList<Structure> parts;
    private readonly int[][] partsOf;
    private readonly int[] unitOf;

    public StateTable(Structure structure)
    {
        Units = Folds.Units(structure);
        parts = Folds.Parts(structure);
        var places = new Dictionary<Structure, int>(ReferenceEqualityComparer.Instance);
        foreach (var part in parts)
            places[part] = places.Count;

        var units = Units.Index().ToDictionary(unit => unit.Item.Identity, unit => unit.Index);
        partsOf = [.. parts.Select(part => part.Parts.Select(inner => places[inner]).ToArray())];
        unitOf = [.. parts.Select(part => part is Unit unit ? units[unit.Identity] : -1)];
    }

    public ImmutableArray<Unit> Units { get; }

    /// <summary>Whether some structures are made alike of the same components, and share no unit.</summary>
    public static bool AreCopies(ImmutableArray<Structure> structures)
    {
        StateTable[] tables = [.. structures.Select(structure => new StateTable(structure))];
        var units = tables.SelectMany(table => table.Units).ToArray();
        return units.DistinctBy(unit => unit.Identity).Count() == units.Length
            && Array.TrueForAll(tables, tables[0].IsMadeLike);
    }

    public bool Works(Func<int, bool> unitWorks)
    {
        var works = new bool[parts.Count];
        for (var i = 0; i < works.Length; i++)
        {
            works[i] = parts[i] switch
            {
                Unit => unitWorks(unitOf[i]),
                Constant constant => constant.Works,
                AtLeast vote => partsOf[i].Count(inner => works[inner]) >= vote.K,
                Network network => Connects(network, [.. partsOf[i].Select(inner => works[inner])]),
                Not => !works[partsOf[i][0]],
                Xor => partsOf[i].Count(inner => !works[inner]) % 2 == 0,
                _ => works[partsOf[i][0]],
            };
        }

        return works[^1];
    }

    /// <summary>
    /// The units in sets of like ones: of one kind, and any two can change places in the structure.
    /// </summary>
    /// <param name="kindOf">What makes components one kind; by default only copies of one component are.</param>
    public IReadOnlyList<int[]> LikeUnits(Func<Component, object>? kindOf = null)
    {
        var forms = new Dictionary<int[], int>(SequenceComparer<int>.Instance);
        var asGiven = Form(unit => unit, forms);
        bool CanSwap(int one, int other) =>
            Form(
                unit =>
                    unit == one ? other
                    : unit == other ? one
                    : unit,
                forms) == asGiven;

        kindOf ??= component => component.Name;
        List<List<int>> sets = [];
        foreach (var copies in Enumerable.Range(0, Units.Length).GroupBy(unit => kindOf(Units[unit].Component)))
        {
            var firstSet = sets.Count;
            foreach (var unit in copies)
            {
                if (sets.Skip(firstSet).FirstOrDefault(set => CanSwap(set[0], unit)) is { } like)
                    like.Add(unit);
                else
                    sets.Add([unit]);
            }
        }

        return sets.ConvertAll(set => set.ToArray());
    }

    private static bool AreAlike(Structure one, Structure other) =>
        (one, other) switch
        {
            (Unit x, Unit y) => x.Component.Name == y.Component.Name,
            (AtLeast x, AtLeast y) => x.K == y.K,
            (Constant x, Constant y) => x.Works == y.Works,
            (Network x, Network y) => (x.Source, x.Sink) == (y.Source, y.Sink) && x.Links.SequenceEqual(y.Links),
            _ => one.GetType() == other.GetType(),
        };

    private bool IsMadeLike(StateTable other) =>
        unitOf.SequenceEqual(other.unitOf)
        && partsOf.SequenceEqual(other.partsOf, SequenceComparer<int>.Instance)
        && parts.Zip(other.parts, AreAlike).All(isAlike => isAlike);

    private static bool Connects(Network network, bool[] isOpen) =>
        Paths.Reached(network.Source, network.Links.Where((_, link) => isOpen[link])).ContainsKey(network.Sink);

    /// <summary>
    /// A number for the structure with its units renamed.
    /// Two that differ only in the order within votes get the same one.
    /// </summary>
    private int Form(Func<int, int> rename, Dictionary<int[], int> forms)
    {
        const int UnitTag = 0,
            VoteTag = 1,
            OtherTag = 2;
        var formOf = new int[parts.Count];
        for (var i = 0; i < formOf.Length; i++)
        {
            var inner = Array.ConvertAll(partsOf[i], part => formOf[part]);
            int[] form = parts[i] switch
            {
                Unit => [UnitTag, rename(unitOf[i])],
                AtLeast vote => [VoteTag, vote.K, .. inner.Order()],
                Named => [VoteTag, 1, .. inner],
                _ => [OtherTag, i, .. inner],
            };
            forms.TryAdd(form, forms.Count);
            formOf[i] = forms[form];
        }

        return formOf[^1];
    }
}
