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
    public const string Strong = " font-weight=\"600\"";

    private const int MostPaths = PathTable.MostDrawnPaths;
    private const int MostTrees = PathTable.MostDrawnTrees;
    private const int MostColumns = 40;
    private const double RowHeight = 30;
    private const double HeaderHeight = 32;
    private const double Margin = 10;
    private const double Padding = 14;
    private const double MostListWidth = 520;

    private static readonly string Small = $" font-size=\"{N(SmallSize)}\"";

    /// <summary>Trees, one above another. One that is wider than the room becomes a list.</summary>
    public static Drawing Of(IReadOnlyList<PathTable> trees, PathCaptions captions, double room = double.PositiveInfinity)
    {
        List<Drawing> pieces = [.. trees.Take(MostTrees).Select(tree => Of(tree, captions, room - (2 * Padding)).Padded(Padding))];
        if (trees.Count > MostTrees)
            pieces.Add(Remark($"and {trees.Count - MostTrees} more event trees").Padded(Padding));

        var tops = Offsets(pieces.Select(piece => piece.Height));
        return new(
            pieces.Max(piece => piece.Width),
            tops[^1],
            string.Concat(pieces.Select((piece, i) => piece.At(0, tops[i]))));
    }

    private static Drawing Of(PathTable tree, PathCaptions captions, double room)
    {
        TreePath[] paths = [.. tree.Paths.Take(MostPaths)];
        var questions = Questions(paths);
        if (questions.Count > MostColumns)
            return Remark($"{Shortened(tree.Name)} has too many questions to draw");

        var table = InColumns(tree, paths, questions, captions);
        var drawing = table.Width <= room || paths.Length == 0 ? table : EventTreeList.Of(tree, paths, captions, Math.Min(room, MostListWidth));
        if (tree.Paths.Count == paths.Length)
            return drawing;

        var more = Remark($"and {tree.Paths.Count - paths.Length} more paths");
        return new(Math.Max(drawing.Width, more.Width), drawing.Height + more.Height, drawing.Body + more.At(0, drawing.Height));
    }

    private static Drawing InColumns(PathTable tree, TreePath[] paths, List<string> questions, PathCaptions captions)
    {
        var frequency = captions.Start(tree);
        double Room(IEnumerable<string> texts) => texts.Max(text => Width(Shortened(text))) + (2 * Margin);
        IEnumerable<string> States(string question) =>
            from path in paths
            from answer in path.Answers.Index()
            where answer.Item.Question == question
            select Branch(path, answer.Index, captions);
        string[] ends = [.. paths.Select(path => captions.End(tree, path))];
        string[] endHeader = ends.All(end => end.Length == 0) ? [] : [tree.HasFrequency ? "frequency" : "value"];
        string[] headers = [tree.Name, .. questions, "outcome", .. endHeader];
        var lefts = Offsets([
            Room([tree.Name, frequency]),
            .. questions.Select(question => Room([question, .. States(question)])),
            Room(["outcome", .. paths.Select(path => path.Outcome)]),
            .. endHeader.Select(header => Room([header, .. ends])),
        ]);

        var height = HeaderHeight + (RowHeight * (paths.Length + 0.5));
        var body =
            string.Concat(headers.Select((header, i) => Header(header, lefts[i], lefts[i + 1], height)))
            + Text(Margin, RowAt(0) - Margin, frequency, "start", Small)
            + string.Concat(paths.Select((_, row) => Row(paths, row, questions, lefts, captions)))
            + string.Concat(ends.Select((end, row) => end.Length == 0 ? "" : Text(lefts[^2] + Margin, RowAt(row), end, "start")));
        return new(lefts[^1], height, body);
    }

    private static string Branch(TreePath path, int fork, PathCaptions captions) =>
        $"{path.Answers[fork].State} {captions.Chance(path, fork)}".TrimEnd();

    private static double RowAt(int row) => HeaderHeight + (RowHeight * (row + 1));

    private static Drawing Remark(string text) =>
        new(Width(text) + Margin, RowHeight, Text(0, RowHeight / 2, text, "start"));

    private static string Header(string text, double left, double right, double height) =>
        Rectangle(left, 0, right - left, height, "none", "#d0d7de")
        + Rectangle(left, 0, right - left, HeaderHeight, "#f6f8fa", "#d0d7de")
        + Name((left + right) / 2, HeaderHeight / 2, text, style: " font-weight=\"500\"");

    /// <summary>The part of a path that it does not share with the one above it.</summary>
    private static string Row(TreePath[] paths, int row, List<string> questions, double[] lefts, PathCaptions captions)
    {
        var end = lefts[questions.Count + 1];
        var path = paths[row];
        var y = RowAt(row);
        var starts = Columns(path, questions).Select(column => lefts[column + 1]).ToArray();
        var shared = row == 0 ? 0 : Math.Min(path.SharedWith(paths[row - 1]), starts.Length - 1);
        var forkRow = Array.FindIndex(paths, other => path.SharedWith(other) >= shared);

        var wire =
            row == 0
                ? Wire((0, y), (end, y))
                : Wire((starts[shared], RowAt(forkRow)), (starts[shared], y), (end, y));
        var states = starts.Select((x, fork) => Name(x + Margin, y - Margin, Branch(path, fork, captions), "start", Small)).Skip(shared);
        return wire + string.Concat(states) + Name(end + Margin, y, path.Outcome, "start");
    }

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
