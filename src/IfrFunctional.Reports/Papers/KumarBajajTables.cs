using System.Globalization;

namespace IfrFunctional.Reports.Papers;

/// <summary>
/// Tables III to V.
/// The columns a′ and c′ are the α-cut, a and c the β-cut at β = 1 − α, and Yao's the α-cut with μ̂ = 1.
/// </summary>
internal static class KumarBajajTables
{
    private const string Extrapolated =
        "the level is above the system's height, μ = 0.4 or 1 − ν = 0.6, so the cut is empty; the paper extrapolates.";
    private const string LastDigit = "the last digit is off by one, given the rounded ends of Table II.";

    private const string OneOfThree = """
        0.0 0.9950 0.9938 0.9950 0.9961 0.9938 0.9938 0.9950 0.9961 0.9961
        0.1 0.9950 0.9939 0.9950 0.9960 0.9940 0.9940 0.9950 0.9959 0.9959
        0.2 0.9950 0.9941 0.9950 0.9959 0.9943 0.9941 0.9950 0.9958 0.9957
        0.3 0.9950 0.9942 0.9950 0.9958 0.9945 0.9943 0.9950 0.9957 0.9955
        0.4 0.9950 0.9943 0.9950 0.9957 0.9947 0.9945 0.9950 0.9955 0.9953
        0.5 0.9950 0.9944 0.9950 0.9956 0.9949 0.9946 0.9950 0.9954 0.9951
        0.6 0.9950 0.9945 0.9950 0.9954 -      0.9948 0.9950 0.9952 -
        0.7 0.9950 0.9947 0.9950 0.9953 -      0.9949 0.9950 0.9951 -
        0.8 0.9950 0.9948 0.9950 0.9952 -      -      0.9950 -      -
        0.9 0.9950 0.9949 0.9950 0.9951 -      -      0.9950 -      -
        1.0 0.9950 0.9950 0.9950 0.9950 -      -      0.9950 -      -
        """;

    private const string TwoOfThree = """
        0.0 0.9150 0.9028 0.9150 0.9271 0.9028 0.9028 0.9150 0.9271 0.9271
        0.1 0.9150 0.9040 0.9150 0.9259 0.9052 0.9045 0.9150 0.9255 0.9249
        0.2 0.9150 0.9053 0.9150 0.9248 0.9076 0.9062 0.9150 0.9239 0.9226
        0.3 0.9150 0.9065 0.9150 0.9236 0.9099 0.9079 0.9150 0.9222 0.9202
        0.4 0.9150 0.9078 0.9150 0.9224 0.9123 0.9096 0.9150 0.9206 0.9179
        0.5 0.9150 0.9090 0.9150 0.9212 0.9146 0.9113 0.9150 0.9189 0.9155
        0.6 0.9150 0.9102 0.9150 0.9199 -      0.9129 0.9150 0.9172 -
        0.7 0.9150 0.9114 0.9150 0.9187 -      0.9146 0.9150 0.9155 -
        0.8 0.9150 0.9126 0.9150 0.9175 -      -      0.9150 -      -
        0.9 0.9150 0.9138 0.9150 0.9162 -      -      0.9150 -      -
        1.0 0.9150 0.9150 0.9150 0.9150 -      -      0.9150 -      -
        """;

    private const string ThreeOfThree = """
        0.0 0.5400 0.5127 0.5400 0.5697 0.5127 0.5127 0.5400 0.5697 0.5697
        0.1 0.5400 0.5154 0.5400 0.5667 0.5181 0.5165 0.5400 0.5655 0.5637
        0.2 0.5400 0.5181 0.5400 0.5637 0.5235 0.5203 0.5400 0.5612 0.5577
        0.3 0.5400 0.5208 0.5400 0.5607 0.5290 0.5242 0.5400 0.5570 0.5518
        0.4 0.5400 0.5235 0.5400 0.5577 0.5345 0.5280 0.5400 0.5528 0.5459
        0.5 0.5400 0.5262 0.5400 0.5547 0.5400 0.5319 0.5400 0.5486 0.5401
        0.6 0.5400 0.5290 0.5400 0.5518 -      0.5358 0.5400 0.5445 -
        0.7 0.5400 0.5317 0.5400 0.5488 -      0.5397 0.5400 0.5404 -
        0.8 0.5400 0.5345 0.5400 0.5459 -      -      0.5400 -      -
        0.9 0.5400 0.5372 0.5400 0.5429 -      -      0.5400 -      -
        1.0 0.5400 0.5400 0.5400 0.5400 -      -      0.5400 -      -
        """;

    private static readonly string[] Columns = ["α", "crisp", "Yao a", "Yao b", "Yao c", "a′", "a", "b", "c", "c′"];

    public static IEnumerable<Exhibit> All() =>
        [
            Table("Table III. 1-out-of-3", "one-of-three", OneOfThree, []),
            Table("Table IV. 2-out-of-3", "two-of-three", TwoOfThree, []),
            Table(
                "Table V. 3-out-of-3",
                "three-of-three",
                ThreeOfThree,
                new()
                {
                    [("0.2", "c′")] = "0.5578",
                    [("0.4", "a′")] = "0.5344",
                    [("0.4", "c′")] = "0.5460",
                    [("0.5", "c")] = "0.5487",
                }),
        ];

    /// <summary>The same k-out-of-n system over ordinary fuzzy numbers, as Yao and others take it.</summary>
    public static FuzzyNumber WithFullHeights(Block system) =>
        Block
            .AtLeast(
                ((Core.Structures.AtLeast)system.Structure).K,
                Core.Structures.Folds.Units(system.Structure)
                    .Select(unit =>
                        Block.Component(
                            unit.Name,
                            new FuzzyNumber(unit.Component.Behaviour.Parameters[0]).WithHeights(mu: 1, nu: 0))))
            .Reliability();

    private static Exhibit Table(
        string title,
        string example,
        string printed,
        Dictionary<(string Level, string Column), string> misprints)
    {
        var system = Paper.Example(example).Tops[0].Block;
        var (number, yao) = (system.Reliability(), WithFullHeights(system));
        static double? Lower(Cut cut) => cut.IsEmpty ? null : cut.Lower;
        static double? Upper(Cut cut) => cut.IsEmpty ? null : cut.Upper;

        Row Of(string[] cells)
        {
            var level = double.Parse(cells[0], CultureInfo.InvariantCulture);
            var (plain, inner, outer, peak) = (
                yao.AlphaCut(level),
                number.AlphaCut(level),
                number.BetaCut(1 - level),
                number.Nominal());
            double?[] computed =
            [
                peak,
                plain.Lower,
                yao.Nominal(),
                plain.Upper,
                Lower(inner),
                Lower(outer),
                peak,
                Upper(outer),
                Upper(inner),
            ];
            return new(
                cells[0],
                [
                    .. computed.Select(
                        (value, i) =>
                            Entry.Of(
                                cells[i + 1],
                                value,
                                (cells[0], Columns[i + 1]) switch
                                {
                                    ("0.5", "a′" or "c′") or ("0.7", "a" or "c") => (Entry.Empty, Extrapolated),
                                    var place => misprints.TryGetValue(place, out var right)
                                        ? (right, LastDigit)
                                        : null,
                                })),
                ]);
        }

        return new(
            title,
            [.. printed.Split('\n').Select(line => Of(line.Split(' ', StringSplitOptions.RemoveEmptyEntries)))])
        {
            Columns = Columns,
        };
    }
}
