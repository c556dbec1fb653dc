using IfrFunctional.Formats.Documents;

namespace IfrFunctional.Formats.Models;

/// <summary>Finds the lists whose parts are written as if they were other units, and are the same.</summary>
internal sealed class FalseRedundancy(Findings findings)
{
    private const int MostNamesShown = 2;

    // The lists that hold a counted name, by their nodes and by the names that they have.
    private readonly Dictionary<object, CountedList> counted = [];

    /// <summary>Notes that a named block or gate is what this node says.</summary>
    public void Name(string name, Node definition)
    {
        if (counted.TryGetValue(StructureReader.KeyOf(definition), out var list))
            counted[name] = list;
    }

    /// <summary>Checks a list, once its parts have been checked and it has been built.</summary>
    /// <param name="key">Its node.</param>
    /// <param name="recipe">Its kind and its parts.</param>
    /// <param name="parts">What each part stands for.</param>
    /// <param name="block">What it was built into.</param>
    public void Check(object key, Recipe recipe, IReadOnlyList<IReadOnlyList<Block>?> parts, Block block)
    {
        Word[] names = [.. recipe.Parts.Where((_, i) => parts[i]!.Count > 1).OfType<Word>()];
        if (names.Length > 0)
            counted[key] = new(recipe.Kind!, block, names);

        var isRedundant = recipe.Kind is "parallel" or "and" or "at-least" or "fails-with" or "standby";
        if (isRedundant && RefuseOneTrain(recipe))
            return;
        CheckRepeats(recipe, parts, isRedundant);
    }

    // With counts of 2, parallel: [{series: [p, v]}] is four units in a row, however often the series is written.
    private bool RefuseOneTrain(Recipe recipe)
    {
        CountedList? ListOf(Node part) => counted.GetValueOrDefault(StructureReader.KeyOf(part));
        if (
            recipe.Parts is not [var first, ..]
            || ListOf(first) is not { Kind: "series" or "or" } train
            || !recipe.Parts.All(part => train.Block.Equals(ListOf(part)?.Block)))
        {
            return false;
        }

        findings.Error(
            first.Place,
            $"this '{recipe.Kind}' holds nothing but one '{train.Kind}' of all the units of {train.Names[0]}, so it has no redundancy; name the units of each train, as in [{Train(train, 1)}, {Train(train, 2)}], or leave the '{recipe.Kind}' out.");
        return true;
    }

    private void CheckRepeats(Recipe recipe, IReadOnlyList<IReadOnlyList<Block>?> parts, bool isRedundant)
    {
        var seen = new HashSet<Block>();
        Node[] repeats =
        [
            .. recipe.Parts.Where((node, i) => node is not Word && parts[i] is [var block] && !seen.Add(block)),
        ];
        var isAllOnePart = isRedundant && repeats.Length == recipe.Parts.Count - 1;
        foreach (var node in repeats)
        {
            if (isAllOnePart || counted.ContainsKey(node))
            {
                findings.Error(
                    node.Place,
                    $"this part repeats an earlier one of its list, so both are the same units and fail together; for units of its own raise the count and name each, as in pump#2, or else remove it.");
            }
            else
            {
                findings.Warn(node.Place, $"this part repeats an earlier one of its list, and is the same units.");
            }
        }
    }

    private static string Train(CountedList train, int unit)
    {
        var units = train.Names.Take(MostNamesShown).Select(name => Refusal.Text($"{Spelling.Short(name.Text)}#{unit}"));
        var more = train.Names.Length > MostNamesShown ? ", …" : "";
        return $"{{{train.Kind}: [{string.Join(", ", units)}{more}]}}";
    }

    private sealed record CountedList(string Kind, Block Block, Word[] Names);
}
