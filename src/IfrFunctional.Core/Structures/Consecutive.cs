using LanguageExt;

namespace IfrFunctional.Core.Structures;

/// <summary>The combinator of parts in a row or a ring, which bridge short gaps.</summary>
public static class Consecutive
{
    private const long MostPlaces = 2_000_000;

    /// <summary>Consecutive k-out-of-n:F, which fails when k neighbours have: a series of every k neighbours in parallel.</summary>
    /// <param name="k">How many neighbours must fail.</param>
    /// <param name="parts">The parts in their order.</param>
    /// <param name="circular">True if the last is a neighbour of the first.</param>
    public static Validation<Problem, Structure> FailsWith(int k, IEnumerable<Structure> parts, bool circular = false)
    {
        ImmutableArray<Structure> all = [.. parts];
        var count = all.Length;
        var windows = circular && k < count ? count : count - k + 1;
        Option<Problem>[] problems =
        [
            .. Blocks.ListProblems(all),
            count == 0 || (k >= 1 && k <= count) ? NoProblem
            : Bad($"k is {k}, but the list has {count} parts; give a k from 1 to {count}."),
            k < 1 || (long)windows * k <= MostPlaces ? NoProblem
            : Limit($"{windows} runs of {k} neighbours pass the limit of {MostPlaces} places; use a smaller k, or fewer parts."),
        ];

        Structure Window(int first) => new AtLeast(1, [.. Enumerable.Range(first, k).Select(place => all[place % count])]);

        return Unless<Structure>(problems, () => new AtLeast(windows, [.. Enumerable.Range(0, windows).Select(Window)]));
    }
}
