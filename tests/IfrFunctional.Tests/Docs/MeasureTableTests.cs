using IfrFunctional.Core.Analysis;

namespace IfrFunctional.Tests.Docs;

/// <summary>The manual's table of which system has which measure comes from the code that decides it.</summary>
public class MeasureTableTests
{
    private const string Path = "docs/measures.md";
    private const string Start = "<!-- table of measures -->\n";
    private const string End = "<!-- end of table -->";

    private static readonly Block Valve = Block.Component("valve", Failure.Exponential(FuzzyNumber.Interval(1e-4, 2e-4)));
    private static readonly Block Seal = Block.Component("seal", Failure.Weibull(2, 5000));
    private static readonly Block Pump = Block.Component("pump", Failure.Repairable(1e-3, 10));

    private static readonly (string Title, Block System)[] Systems =
    [
        ("Fixed chances", Block.Parallel(Block.Component("link", 0.9).Copies(2))),
        ("Lifetimes", Block.Parallel(Valve, Seal)),
        ("Standby", Block.Standby(1, Valve.Copies(2))),
        ("Repaired", Block.Series(Block.Parallel(Pump.Copies(2)), Seal)),
        ("Tested", Block.Parallel(Block.Component("trip", Failure.Tested(1e-4, 1000)).Copies(2))),
        ("Repaired, parallel to one that ages", Block.Parallel(Pump, Seal)),
        ("Chance given by time", Block.Component("wind", Failure.Unreliability(time => time / (time + 1000)))),
        ("NOT or XOR", FaultTree.Xor(Valve, Seal)),
    ];

    private static readonly Query[] Plain = Query.All(time: 500, window: (100, 500), endOfLife: 0.9);

    [Fact]
    public void The_table_is_generated()
    {
        List<string> reasons = [];
        string Cell(Block block, Query query)
        {
            var system = CompiledSystem.Compile(block.Structure).Match(compiled => compiled, problems => throw new IfrException(problems));
            if (query.NeedsOf(system).FirstOrDefault(need => need.Unmet(system, query.Name).IsSome) is not { } unmet)
                return "yes";
            if (!reasons.Contains(unmet.Reason))
                reasons.Add(unmet.Reason);
            return $"no ({reasons.IndexOf(unmet.Reason) + 1})";
        }

        (string Title, Query Query)[] asked =
        [
            .. Plain.Select(query => ($"`{query.Name}`", query)),
            ("a measure of the life, after an age", Query.Reliability(500).AtAge(100)),
            ("a measure of the course, after an age", Query.Availability(500).AtAge(100)),
        ];
        var rows = asked
            .Select(row => (Title: row.Title, Cells: string.Join(" | ", Systems.Select(each => Cell(each.System, row.Query)))))
            .GroupBy(row => row.Cells, (cells, same) => $"| {string.Join(", ", same.Select(row => row.Title))} | {cells} |\n");
        var table = $"| | {string.Join(" | ", Systems.Select(each => each.Title))} |\n|{string.Concat(Enumerable.Repeat("---|", Systems.Length + 1))}\n"
            + string.Concat(rows) + "\n" + string.Concat(reasons.Select((reason, i) => $"{i + 1}. {reason}\n"));

        var page = File.ReadAllText(Repository.PathOf(Path));
        var expected = page[..(page.IndexOf(Start, StringComparison.Ordinal) + Start.Length)] + table + page[page.IndexOf(End, StringComparison.Ordinal)..];
        if (DocsTests.Updating)
            File.WriteAllText(Repository.PathOf(Path), page = expected);
        Assert.Equal(expected, page);
    }

    [Fact]
    public void What_is_offered_is_answered_and_what_is_not_is_refused_for_the_same_reasons()
    {
        foreach (var (title, system) in Systems)
        {
            foreach (var query in Plain.Concat(Plain.Select(query => query.AtAge(100))))
            {
                if (system.Offers(query))
                    Assert.True(system.Ask(query).AlphaCut(0) is { Lower: >= 0, IsExact: true }, $"{query} of {title}");
                else
                    Assert.Equal(system.Refusals(query), Assert.Throws<IfrException>(() => system.Ask(query)).Problems);
            }
        }
    }
}
