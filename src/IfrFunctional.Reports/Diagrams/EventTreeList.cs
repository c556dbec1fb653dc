using IfrFunctional.Formats;
using IfrFunctional.Reports.Figures;
using static IfrFunctional.Reports.Figures.Svg;

namespace IfrFunctional.Reports.Diagrams;

/// <summary>An event tree from top to bottom, for a narrow page: each branch is a line, indented under the one before it.</summary>
internal static class EventTreeList
{
    private const double RowHeight = 22,
        MostIndent = 16,
        Gap = 8;

    // However deep a tree is, its text keeps this share of the width.
    private const double LeastShareForText = 0.6;

    public static Drawing Of(PathTable tree, TreePath[] paths, PathCaptions captions, double room)
    {
        var indent = Math.Min(MostIndent, room * (1 - LeastShareForText) / (paths.Max(path => path.Answers.Count) + 1));
        var (body, y) = (new List<string>(), 0.0);
        var forkAt = new Dictionary<int, double>();

        void Add(int depth, string text, string number, string style = "")
        {
            var x = depth * indent;
            var lines = Lines(text, room - x - Width(number) - (2 * Gap));
            if (depth > 0)
                body.Add(Path(Through((x - indent + 4, forkAt[depth - 1]), (x - indent + 4, y + (RowHeight / 2)), (x - 3, y + (RowHeight / 2))), stroke: Grey));
            body.Add(Text(room, y + (RowHeight / 2), number, "end", style));
            body.AddRange(lines.Select((line, i) => Text(x, y + (RowHeight / 2) + (i * LineHeight), line, "start", style)));
            y += RowHeight + ((lines.Length - 1) * LineHeight);
            forkAt[depth] = y - 2;
        }

        Add(0, tree.Name, captions.Start(tree), EventTreeLayout.Strong);
        foreach (var (row, path) in paths.Index())
        {
            var shared = row == 0 ? 0 : path.SharedWith(paths[row - 1]);
            foreach (var (fork, answer) in path.Answers.Index().Skip(shared))
                Add(fork + 1, $"{answer.Question} {answer.State}", captions.Chance(path, fork));
            Add(path.Answers.Count + 1, $"→ {path.Outcome}", captions.End(tree, path), EventTreeLayout.Strong);
        }

        return new(room, y, string.Concat(body));
    }

    private static string[] Lines(string text, double room) =>
        Width(text) <= room ? [text] : Wrapping.Lines(text, Math.Max(8, (int)(room / Width("n"))));
}
