using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats;
using IfrFunctional.Reports.Figures;
using static IfrFunctional.Reports.Figures.Svg;

namespace IfrFunctional.Reports.Diagrams;

/// <summary>
/// An event tree from left to right: a column for each question, and a row for each path.
/// The first answer runs straight on.
/// </summary>
internal static class EventTreeLayout
{
    private const int MostPaths = 64;
    private const int MostTrees = 12;
    private const int MostColumns = 40;
    private const double RowHeight = 30;
    private const double HeaderHeight = 32;
    private const double Margin = 10;

    private static readonly string Small = $" font-size=\"{N(SmallSize)}\"";

    /// <summary>Trees, one above another.</summary>
    public static Drawing Of(IReadOnlyList<PathTable> trees)
    {
        List<Drawing> pieces = [.. trees.Take(MostTrees).Select(tree => Of(tree).Padded(14))];
        if (trees.Count > MostTrees)
            pieces.Add(Remark($"and {trees.Count - MostTrees} more event trees").Padded(14));

        var tops = Offsets(pieces.Select(piece => piece.Height));
        return new(
            pieces.Max(piece => piece.Width),
            tops[^1],
            string.Concat(pieces.Select((piece, i) => piece.At(0, tops[i]))));
    }

    private static Drawing Of(PathTable tree)
    {
        TreePath[] paths = [.. tree.Paths.Take(MostPaths)];
        var questions = Questions(paths);
        if (questions.Count > MostColumns)
            return Remark($"{Shortened(tree.Name)} has too many questions to draw");

        var frequency = tree.Frequency is null ? "" : $"frequency {NumberText.Rounded(tree.Frequency.Nominal(), 4)}";
        double Room(IEnumerable<string> texts) => texts.Max(text => Width(Shortened(text))) + (2 * Margin);
        IEnumerable<string> States(string question) =>
            paths
                .SelectMany(path => path.Answers)
                .Where(answer => answer.Question == question)
                .Select(answer => answer.State);
        string[] headers = [tree.Name, .. questions, "outcome"];
        var lefts = Offsets([
            Room([tree.Name, frequency]),
            .. questions.Select(question => Room([question, .. States(question)])),
            Room(["outcome", .. paths.Select(path => path.Outcome)]),
        ]);

        var height = HeaderHeight + (RowHeight * (paths.Length + 0.5));
        var body =
            string.Concat(headers.Select((header, i) => Header(header, lefts[i], lefts[i + 1], height)))
            + Text(Margin, RowAt(0) - Margin, frequency, "start", Small)
            + string.Concat(paths.Select((_, row) => Row(paths, row, questions, lefts)));
        if (tree.Paths.Count == paths.Length)
            return new(lefts[^1], height, body);
        var more = Remark($"and {tree.Paths.Count - paths.Length} more paths");
        return new(Math.Max(lefts[^1], more.Width), height + more.Height, body + more.At(0, height));
    }

    private static double RowAt(int row) => HeaderHeight + (RowHeight * (row + 1));

    private static Drawing Remark(string text) =>
        new(Width(text) + Margin, RowHeight, Text(0, RowHeight / 2, text, "start"));

    private static string Header(string text, double left, double right, double height) =>
        Rectangle(left, 0, right - left, height, "none", "#d0d7de")
        + Rectangle(left, 0, right - left, HeaderHeight, "#f6f8fa", "#d0d7de")
        + Name((left + right) / 2, HeaderHeight / 2, text, style: " font-weight=\"500\"");

    /// <summary>The part of a path that it does not share with the one above it.</summary>
    private static string Row(TreePath[] paths, int row, List<string> questions, double[] lefts)
    {
        var path = paths[row];
        var y = RowAt(row);
        var starts = Columns(path, questions).Select(column => lefts[column + 1]).ToArray();
        var shared = row == 0 ? 0 : Math.Min(Shared(path, paths[row - 1]), starts.Length - 1);
        var forkRow = Array.FindIndex(paths, other => Shared(path, other) >= shared);

        var wire =
            row == 0
                ? Wire((0, y), (lefts[^2], y))
                : Wire((starts[shared], RowAt(forkRow)), (starts[shared], y), (lefts[^2], y));
        var states = path
            .Answers.Zip(starts, (answer, x) => Name(x + Margin, y - Margin, answer.State, "start", Small))
            .Skip(shared);
        return wire + string.Concat(states) + Name(lefts[^2] + Margin, y, path.Outcome, "start");
    }

    private static int Shared(TreePath one, TreePath other) =>
        one.Answers.Zip(other.Answers, (x, y) => x == y).TakeWhile(isSame => isSame).Count();

    /// <summary>A list of questions in which each path finds its own, in their order.</summary>
    private static List<string> Questions(TreePath[] paths)
    {
        var questions = new List<string>();
        foreach (var path in paths)
        {
            var next = 0;
            foreach (var (index, answer) in path.Answers.Index())
            {
                var column = questions.IndexOf(answer.Question, next);
                if (column < 0)
                {
                    // A new question goes as far right as the path's later ones allow.
                    column = path
                        .Answers.Skip(index + 1)
                        .Select(later => questions.IndexOf(later.Question, next))
                        .Where(at => at >= 0)
                        .Append(questions.Count)
                        .Min();
                    questions.Insert(column, answer.Question);
                }

                next = column + 1;
            }
        }

        return questions;
    }

    private static IEnumerable<int> Columns(TreePath path, List<string> questions)
    {
        var column = -1;
        foreach (var answer in path.Answers)
            yield return column = questions.IndexOf(answer.Question, column + 1);
    }

    private static double[] Offsets(IEnumerable<double> sizes)
    {
        List<double> offsets = [0];
        foreach (var size in sizes)
            offsets.Add(offsets[^1] + size);
        return [.. offsets];
    }
}
