using IfrFunctional.Core.Structures;

namespace IfrFunctional.Laws.Oracles;

/// <summary>
/// The chance that a large tree works, with no decision diagram. Given the states of the few units that it repeats,
/// the parts of each gate are independent. No gate may be used twice.
/// </summary>
internal static class Conditioning
{
    private static readonly Chance Working = new(1, 0);

    public static Chance Of(Block tree, Func<Unit, Chance> chanceOf)
    {
        var uses = Folds
            .Parts(tree.Structure)
            .SelectMany(part => part.Parts)
            .OfType<Unit>()
            .ToLookup(unit => unit.Name);
        var chances = uses.ToDictionary(use => use.Key, use => chanceOf(use.First()));
        string[] repeated = [.. uses.Where(use => use.Count() > 1).Select(use => use.Key)];

        var total = new Chance(0, 0);
        for (var state = 0; state < 1 << repeated.Length; state++)
        {
            var given = new Dictionary<string, Chance>(chances);
            var weight = 1.0;
            foreach (var (i, name) in repeated.Index())
            {
                var works = (state >> i & 1) == 1;
                weight *= works ? chances[name].Works : chances[name].Fails;
                given[name] = works ? Working : Working.Swapped;
            }

            var branch = Folds.Fold<Chance>(tree.Structure, (part, inner) =>
                part is Unit unit ? given[unit.Name] : Gate(part, [.. inner]));
            total = new(total.Works + (weight * branch.Works), total.Fails + (weight * branch.Fails));
        }

        return total;
    }

    private static Chance Gate(Structure gate, Chance[] parts)
    {
        // exactly[j] is the chance that j of the parts so far work.
        var exactly = new double[parts.Length + 1];
        exactly[0] = 1;
        foreach (var (seen, part) in parts.Index())
        {
            for (var working = seen + 1; working >= 0; working--)
            {
                exactly[working] =
                    (exactly[working] * part.Fails) + (working > 0 ? exactly[working - 1] * part.Works : 0);
            }
        }

        bool Works(int working) =>
            gate switch
            {
                AtLeast vote => working >= vote.K,
                Xor => (parts.Length - working) % 2 == 0,
                Not => working == 0,
                _ => working == 1,
            };
        return new(
            exactly.Where((_, working) => Works(working)).Sum(),
            exactly.Where((_, working) => !Works(working)).Sum());
    }
}
