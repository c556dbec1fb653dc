using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models;

namespace IfrFunctional.Reports.Html;

/// <summary>What each expert's word was taken to mean, and how much it counts.</summary>
internal static class ExpertWords
{
    private const int MostExperts = 40,
        Digits = 3;

    /// <summary>Nothing for an input that no expert gave.</summary>
    public static string[] Of(Input input)
    {
        if (input.Opinions is not { } consensus)
            return [];

        var said = (Under(input.Source, "experts") as ListNode)?.Items ?? [];
        string Line(Opinion opinion, int i)
        {
            var word = (Under(said.ElementAtOrDefault(i), "opinion") ?? said.ElementAtOrDefault(i)) as Word;
            var name = word is { Text: [var first, ..] } && char.IsLetter(first) ? $"“{word.Text}”" : Refusal.Text($"opinion {i + 1}");
            return $"{name} is the score {Corners(opinion.Score)}, and counts for {Rounding.Share(consensus.Shares[i].Share)}";
        }

        return
        [
            .. consensus.Opinions.Take(MostExperts).Select(Line),
            $"merged, the score is {Corners(consensus.Score)}, on a scale from 0 for never to 1 for surely",
        ];
    }

    private static Node? Under(Node? node, string key) =>
        (node as MapNode)?.Entries.FirstOrDefault(entry => Spelling.Same(entry.Key.Text, key)).Value;

    private static string Corners(FuzzyNumber score)
    {
        static string Listed(Trapezoid shape)
        {
            double[] corners = shape.B == shape.C ? [shape.A, shape.B, shape.D] : [shape.A, shape.B, shape.C, shape.D];
            return string.Join(", ", corners.Select(corner => NumberText.Rounded(corner, Digits)));
        }

        return score is not { MembershipCorners: { } inner, NonMembershipCorners: { } outer } ? InputsSection.Used(score, null)
            : inner == outer ? $"({Listed(inner)})"
            : $"({Listed(inner)}; {Listed(outer)})";
    }
}
