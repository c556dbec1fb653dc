using System.Globalization;
using IfrFunctional.Formats.Documents;

namespace IfrFunctional.Formats.Models.Designs;

/// <summary>A <c>choose</c> as it was read.</summary>
/// <param name="Name">That of the block which it is, or else one made from that of the block which holds it.</param>
/// <param name="Options">An option's name, or its number where it has none.</param>
/// <param name="Made">The option that a setting has fixed.</param>
/// <param name="Place">Where it stands.</param>
internal sealed record ReadChoice(string Name, IReadOnlyList<string> Options, int? Made, Place Place);

/// <summary>The choices of a model, and the options in them that cannot exist.</summary>
internal sealed class Choices(Settings settings, Findings findings)
{
    private readonly Dictionary<string, int> unnamed = [];
    private readonly List<(Place Place, Problem Problem)> impossible = [];

    public List<ReadChoice> All { get; } = [];

    /// <summary>Names a choice, and looks for a setting that makes it.</summary>
    public ReadChoice Add(string owner, bool isOwner, IReadOnlyList<Node> options, Place place)
    {
        var name = isOwner
            ? owner
            : Refusal.Text($"{owner}.choice{unnamed[owner] = unnamed.GetValueOrDefault(owner) + 1}");
        string[] names =
        [
            .. options.Select((option, i) => (option as Word)?.Text ?? (i + 1).ToString(CultureInfo.InvariantCulture)),
        ];
        if (names.Length == 0)
            findings.Error(place, $"the choice '{name}' has no options; list at least one, as in choose: [a, b].");
        foreach (var (twice, _) in names.CountBy(option => option).Where(option => option.Value > 1))
            findings.Error(place, $"the choice '{name}' has the option '{twice}' twice; list it once.");

        int? made = names.Length == 1 ? 0 : null;
        if (settings.Take(name) is { } given)
        {
            made = Array.IndexOf(names, (given as Word)?.Text) is >= 0 and var index
                ? index
                : findings.Fail<int?>(
                    given.Place,
                    $"the choice '{name}' has no option {given}; use {Spelling.OneOf(names)}.");
        }

        All.Add(new(name, names, made, place));
        return All[^1];
    }

    /// <summary>
    /// Builds a block within an option. If it cannot exist, as 2-out-of-1 cannot, another option still may.
    /// </summary>
    public Block? Attempt(Place place, Func<Block> build)
    {
        try
        {
            return build();
        }
        catch (IfrException refusal) when (!refusal.IsLimit)
        {
            impossible.AddRange(refusal.Problems.Select(problem => (place, problem)));
            return null;
        }
    }

    /// <summary>
    /// An option that cannot exist is an error where nothing is left, and worth a warning where a choice is open.
    /// </summary>
    public void ReportImpossible(bool isNothingLeft)
    {
        foreach (var (place, problem) in impossible)
        {
            if (isNothingLeft)
                findings.Error(place, $"{problem.Message}");
            else if (All.Exists(choice => choice.Made is null))
                findings.Warn(place, $"no design can have this, so it is passed over: {problem.Message}");
        }
    }
}
