using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Reports.Papers;

/// <summary>Three components from samples, and the k-out-of-3 systems made of them.</summary>
internal static class KumarBajaj
{
    private const string NotStudent =
        "these are not Student's quantiles. The paper's tables follow from the printed ones, which `quantiles:` accepts.";

    public static Paper Paper { get; } =
        new(
            "kumar-bajaj",
            "T. Kumar, R. K. Bajaj, Reliability Analysis of k-out-of-n:G System Using Triangular Intuitionistic Fuzzy Numbers",
            () => [Rates(), .. Samples(), LevelSets(), .. KumarBajajTables.All(), Grades()]);

    private static Exhibit Rates()
    {
        static Row Of(string rate, string reliability, params double[] lives)
        {
            var estimate = Estimate.RateFromFailureTimes(lives, confidence: 0.9);
            var unit = Block.Component("unit", Failure.Exponential(estimate));
            return new(
                string.Join(", ", lives.Select(NumberText.Exact)),
                Entry.Of(rate, estimate.Nominal()),
                Entry.Of(reliability, unit.Reliability(30).Nominal()));
        }

        return new(
            "§IV. A rate from failure times",
            Of("0.0077519", "0.79250", 45, 230, 105, 150, 115),
            Of("0.0088889", "0.76593", 45, 230, 105, 150, 115, 30))
        {
            Columns = ["times", "λ", "R(30)"],
        };
    }

    private static Exhibit[] Samples()
    {
        (Sample Data, string[] Quantiles, string[] Student, string[] Ends)[] components =
        [
            (new(10, 0.80, 0.02), ["2.7017", "2.9068"], ["2.763109411", "2.886040301"], ["0.7829", "0.8184"]),
            (new(20, 0.75, 0.03), ["2.5212", "2.6034"], ["2.494367357", "2.589067758"], ["0.7331", "0.7675"]),
            (new(15, 0.90, 0.01), ["2.5921", "2.6946"], ["2.575522065", "2.678450635"], ["0.8933", "0.9070"]),
        ];
        static string Label(Sample data) =>
            FormattableString.Invariant($"n = {data.Size}, mean {data.Mean}, s = {data.StandardDeviation}");

        // With a mean of 0 and a standard error of 1, the ends of the interval are the quantiles.
        var quantiles = components.Select(each =>
        {
            var t = Estimate
                .FromSampleTails(new(each.Data.Size, 0, Math.Sqrt(each.Data.Size)), 0.011, 0.009)
                .AlphaCut(0);
            Entry Of(int side, double value) => Entry.Of(each.Quantiles[side], value, (each.Student[side], NotStudent));
            return new Row(Label(each.Data), Of(0, -t.Lower), Of(1, t.Upper));
        });
        var ends = components.Select(each =>
        {
            var t = Array.ConvertAll(each.Quantiles, text => FuzzyNumber.Parse(text).Nominal());
            var interval = Estimate.FromSampleQuantiles(each.Data, t[0], t[1]).AlphaCut(0);
            return new Row(
                Label(each.Data),
                Entry.Of(each.Ends[0], interval.Lower),
                Entry.Of(each.Ends[1], interval.Upper));
        });
        return
        [
            new("Table I, and the quantiles taken for it", [.. quantiles])
            {
                Columns = ["sample", "t(0.011)", "t(0.009)"],
            },
            new("Table II. The two end points, from the printed quantiles", [.. ends])
            {
                Columns = ["sample", "lower", "upper"],
            },
        ];
    }

    private static Exhibit LevelSets()
    {
        string[][] printed =
        [
            ["0.0285", "0.0307", "0.0214", "0.0230"],
            ["0.0423", "0.0438", "0.0282", "0.0292"],
            ["0.0096", "0.0100", "0.0074", "0.0078"],
        ];
        var rows = Folds
            .Units(Paper.Example("two-of-three").Tops[0].Block.Structure)
            .Select(
                (unit, i) =>
                {
                    var number = new FuzzyNumber(unit.Component.Behaviour.Parameters[0]);
                    var (foot, inner, outer) = (number.AlphaCut(0), number.AlphaCut(0.25), number.BetaCut(0.75));
                    double[] runs =
                    [
                        inner.Lower - foot.Lower,
                        foot.Upper - inner.Upper,
                        outer.Lower - foot.Lower,
                        foot.Upper - outer.Upper,
                    ];
                    return new Row(
                        number.ToString(),
                        [.. runs.Select((run, side) => Entry.Of(printed[i][side], run / 0.25))]);
                });
        return new("§V. The slopes of the components' level sets", [.. rows])
        {
            Columns = ["component", "μ lower", "μ upper", "ν lower", "ν upper"],
        };
    }

    private static Exhibit Grades()
    {
        var system = Paper.Example("one-of-three").Tops[0].Block;
        var (yao, own) = (KumarBajajTables.WithFullHeights(system).Grade(0.9943), system.Reliability().Grade(0.9943));
        return new(
            "§V.A. The grades of 0.9943 for 1-out-of-3, which the paper reads off Table III in steps of 0.1",
            new Row("Yao's μ", Entry.Of("0.4", yao.Membership)),
            new Row("Yao's ν", Entry.Of("0.6", yao.NonMembership)),
            new Row("μ", Entry.Of("0.2", own.Membership)),
            new Row(
                "ν",
                Entry.Of("0.3", own.NonMembership, ("0.7", "0.3 is the level of the table's row, which is 1 − ν."))),
            new Row("hesitation", Entry.Of("0.1", own.Hesitation)));
    }
}
