using IfrFunctional.Core.EventTrees;
using IfrFunctional.Core.Maintenance;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Formats.Solving;

/// <summary>The nominal numbers along one path of an event tree.</summary>
/// <param name="Start">How often the tree is entered; for a tree with no frequency, a chance.</param>
/// <param name="Chances">
/// The chance of each branch given the path before it, since barriers may share units. A fork that is never reached has none.
/// </param>
/// <param name="End">How often the path is taken; for a tree with no frequency, its chance.</param>
internal sealed record PathValues(double Start, IReadOnlyList<double?> Chances, double End)
{
    private const double Tolerance = 1e-6;

    /// <summary>
    /// The numbers of each path that is drawn. There are none where they cannot be had, or would not add up to the outcomes.
    /// </summary>
    public static IReadOnlyDictionary<TreePath, PathValues> Of(Model model, double? time, SolveOptions options)
    {
        var values = new Dictionary<TreePath, PathValues>(ReferenceEqualityComparer.Instance);
        if (model.Openings?.Open() is [_, ..])
            return values;

        try
        {
            var within = Dependence.Within([.. model.Tops.SelectMany(top => top.Blocks).Select(block => block.Structure)]);
            foreach (var tree in model.Paths.Take(PathTable.MostDrawnTrees))
            {
                var solver = new Solver(tree, within, time, options);
                foreach (var path in tree.Paths.Take(PathTable.MostDrawnPaths).Where(path => path.Passages.Count > 0))
                    values[path] = solver.Of(path);
            }

            if (!model.Tops.All(top => AddUp(top, model, values, time, options)))
                values.Clear();
        }
        catch (IfrException)
        {
            values.Clear();
        }

        return values;
    }

    // What is applied to the outcomes after they were read, such as evidence, is not in the barriers.
    private static bool AddUp(Top top, Model model, Dictionary<TreePath, PathValues> values, double? time, SolveOptions options)
    {
        TreePath[] paths = [.. model.Paths.SelectMany(tree => tree.Paths).Where(path => path.Outcome == top.Name)];
        if (top.Outcome is null || paths.Length == 0 || !paths.All(values.ContainsKey))
            return true;

        var whole = top.Outcome.Frequency(time, options).Nominal();
        return Math.Abs(paths.Sum(path => values[path].End) - whole) <= Tolerance * whole;
    }

    private sealed class Solver(PathTable tree, Func<Structure, Structure> within, double? time, SolveOptions options)
    {
        private readonly Dictionary<string, double> reached = [];
        private readonly bool isTested = tree
            .Paths.SelectMany(path => path.Passages)
            .SelectMany(passage => passage.Events)
            .Distinct()
            .Any(each => Upkeep.LongestTestInterval(each) is not null);

        public PathValues Of(TreePath path)
        {
            double[] upTo = [.. Enumerable.Range(0, path.Passages.Count).Select(forks => Reaching(path, forks))];
            var chances = upTo.Zip(upTo[1..], double? (before, after) => before > 0 ? after / before : null);
            var frequency = tree.Frequency?.Nominal() ?? 1;
            return new(upTo[0] * frequency, [.. chances], upTo[^1] * frequency);
        }

        /// <summary>The chance of following a path through so many forks. Paths that start alike share it.</summary>
        private double Reaching(TreePath path, int forks)
        {
            var key = string.Join('\n', path.Answers.Take(forks));
            if (reached.TryGetValue(key, out var known))
                return known;

            var passed = path.Passages.Take(forks + 1).ToArray();
            var factor = passed.Aggregate(1.0, (product, passage) => product * passage.Factor);
            Structure[] events = [.. passed.SelectMany(passage => passage.Events).Distinct()];
            if (tree.Initiator is { } initiator)
                return reached[key] = FrequencyOf(initiator, events.Length == 0 ? Forks.Certain : new AtLeast(1, [.. events]));
            return reached[key] = events.Length == 0 ? factor : factor * ChanceOf(new AtLeast(1, [.. events]));
        }

        // In a bow-tie the barriers may depend on which unit has failed, so a path is followed from the initiator.
        private double FrequencyOf(Block initiator, Structure allOccur)
        {
            var bowTie = new EventTree(tree.Name, initiator, Branch.Ask(new Block(within(allOccur)), works: "elsewhere", fails: "here"));
            var here = EventTree.Outcomes(bowTie)[^1];
            var scenarios = here.Scenarios.Select(each => each with { InTestedTree = each.InTestedTree || isTested });
            return new Outcome(tree.Name, scenarios).Frequency(time, options).Nominal();
        }

        // As in a fault tree, a structure stands for its failure, and a parallel one for that of all its parts.
        private double ChanceOf(Structure allOccur) =>
            Scenario
                .Create(tree.Name, FuzzyNumber.Crisp(1).Number, within(allOccur))
                .Match(
                    once => new Outcome(tree.Name, [once with { InTestedTree = isTested }]).Frequency(time, options).Nominal(),
                    problems => throw new IfrException(problems));
    }
}
