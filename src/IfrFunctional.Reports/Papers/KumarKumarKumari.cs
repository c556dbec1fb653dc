using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using MathNet.Numerics;
using static System.Math;

namespace IfrFunctional.Reports.Papers;

/// <summary>The hi-fi: a tuner, two speakers in parallel and an amplifier.</summary>
internal static class KumarKumarKumari
{
    private const string Pairing =
        "(41) and (42) pair the low rates of the tuner and the amplifier with the high rates of the speakers. "
        + "By the paper's own propositions all low rates go together, and all high ones.";

    private const string BetaPairing =
        "(44) and (45) have the same pairing, and (44) to (46) slips of sign too; no reading that was tried gives the printed value.";

    public static Paper Paper { get; } =
        new(
            "kumar-kumar-kumari",
            "D. Kumar, P. Kumar, A. Kumari (2020), Reliability and Mean Time to Failure of Unrepairable Systems using Intuitionistic Fuzzy Random Lifetimes",
            Exhibits);

    private static IEnumerable<Exhibit> Exhibits()
    {
        var model = Paper.Example("hi-fi");
        Block[] units =
        [
            model.Parts["tuner"],
            model.Parts["speaker A"],
            model.Parts["speaker B"],
            model.Parts["amplifier"],
        ];
        FuzzyNumber[] rates =
        [
            .. units.Select(unit => new FuzzyNumber(((Unit)unit.Structure).Component.Behaviour.Parameters[0])),
        ];
        yield return RateCuts(rates);

        // The crisp system at the ends that the paper pairs.
        double Mixed(Func<double, Level> level, Func<Block, FuzzyNumber> measure) =>
            Integrate.GaussLegendre(
                at =>
                    Enumerable
                        .Range(0, 2)
                        .Average(side =>
                        {
                            Block Crisp(int i) =>
                                Block.Component(
                                    units[i].ToString(),
                                    Failure.Exponential(
                                        rates[i].Cuts(level(at))[0] is var cut && i is 0 or 3 == (side == 0)
                                            ? cut.Lower
                                            : cut.Upper));
                            return measure(Block.Series(Crisp(0), Block.Parallel(Crisp(1), Crisp(2)), Crisp(3)))
                                .Nominal();
                        }),
                0,
                1,
                order: 16);

        var printed = 2.5 * ((2 * Exp(-1.5)) + Exp(-1.3) + (2 * Exp(-2.1)) - (2 * Exp(-1.9)) - (3 * Exp(-1.7)));
        var (reliability, mttf) = (
            model.Tops[0].Block.Reliability(1).Expected(),
            model.Tops[0].Block.Mttf().Expected());
        yield return new(
            "The hi-fi as printed, with the mixed ends of (41) to (45)",
            new Row("R(1) by α, (43)", Entry.Exact(printed, Mixed(Level.Alpha, system => system.Reliability(1)))),
            new Row("MTTF by α", Entry.Of("0.796058388", Mixed(Level.Alpha, system => system.Mttf()))),
            new Row(
                "MTTF by β",
                Entry.Of("0.85890738", Mixed(Level.Beta, system => system.Mttf()), ("0.825619646870", BetaPairing))));
        yield return new(
            "The hi-fi corrected",
            new Row("R(1) by α, (43)", Entry.Exact(printed, reliability.Alpha, (0.30119454200701845, Pairing))),
            new Row("MTTF by α", Entry.Of("0.796058388", mttf.Alpha, ("0.837718284213", Pairing))),
            new Row("MTTF by β", Entry.Of("0.85890738", mttf.Beta, ("0.959281925906", BetaPairing))));

        var (r1, r2, r3, r4) = (Exp(-0.5), Exp(-0.5), Exp(-0.4), Exp(-0.6));
        var noBranch = (1 - (r1 * r2)) * (1 - (r3 * r4));
        yield return new(
            "Two structures of the hi-fi's units 1, 2 and 3, 4, at their modal rates and t = 1",
            new Row(
                "Remark 3, parallel-series: Π(1 − ΠR)",
                Entry.Exact(
                    noBranch,
                    Block.Parallel(Block.Series(units[..2]), Block.Series(units[2..])).Reliability(1).Nominal(),
                    (1 - noBranch, "the formula lacks its leading 1 −, and so gives the unreliability."))),
            new Row(
                "§3.7, series-parallel: life = max(min)",
                Entry.Exact(
                    1 - noBranch,
                    Block.Series(Block.Parallel(units[..2]), Block.Parallel(units[2..])).Reliability(1).Nominal(),
                    (
                        (r1 + r2 - (r1 * r2)) * (r3 + r4 - (r3 * r4)),
                        "a series of parallel groups lasts for min(max); max(min) is the life of a parallel-series."))));
    }

    private static Exhibit RateCuts(FuzzyNumber[] rates)
    {
        static string Line(double start, double slope, string level) =>
            $"{NumberText.Exact(start)} {(slope < 0 ? "−" : "+")} {NumberText.Exact(Abs(slope))}{level}";
        Row Of(
            int i,
            bool isAlpha,
            (double Start, double Slope) lower,
            (double Start, double Slope) upper,
            (Func<double, double>, string)? erratum = null)
        {
            var name = isAlpha ? "α" : "β";
            Cut At(double level) => isAlpha ? rates[i].AlphaCut(level) : rates[i].BetaCut(level);
            return new(
                $"λ{"₁₂₃₄"[i]}[{name}] = [{Line(lower.Start, lower.Slope, name)}, {Line(upper.Start, upper.Slope, name)}]",
                Entry.Curve(level => lower.Start + (lower.Slope * level), level => At(level).Lower, 0, 1),
                Entry.Curve(level => upper.Start + (upper.Slope * level), level => At(level).Upper, 0, 1, erratum));
        }

        return new(
            "The cuts of the four rates",
            Of(0, true, (0.3, 0.2), (0.7, -0.2)),
            Of(1, true, (0.2, 0.3), (0.8, -0.3)),
            Of(2, true, (0.2, 0.2), (0.6, -0.2)),
            Of(3, true, (0.4, 0.2), (0.8, -0.2)),
            Of(0, false, (0.5, -0.3), (0.5, 0.3)),
            Of(1, false, (0.5, -0.4), (0.5, 0.4)),
            Of(2, false, (0.4, -0.3), (0.4, 0.3)),
            Of(
                3,
                false,
                (0.6, -0.4),
                (0.5, 4),
                (
                    level => 0.6 + (0.3 * level),
                    "λ₄ peaks at 0.6 and its outer foot is 0.9, so the upper end is 0.6 + 0.3β.")))
        {
            Columns = ["at the level 0.5", "lower", "upper"],
            Remarks = ["The upper ends of λ₂ are read with the decimal points that the text lacks, as in 8 − 3α."],
        };
    }
}
