using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Lowering.Plants;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Analysis.Production;

/// <summary>The distribution of a plant's output.</summary>
internal static class OutputLevels
{
    /// <summary>Of more levels than this, the first in each of so many equal steps of the demand is listed.</summary>
    public const int MostListed = 20;

    /// <summary>The levels that can occur, from the highest down to 0.</summary>
    public static Validation<Problem, ImmutableArray<OutputLevel>> Of(Structure written, double time, SolveOptions options) =>
        from plant in Plant.Of(written, options)
        from chances in plant.ChancesAt(time, options)
        select Rows(plant, chances, options);

    private static ImmutableArray<OutputLevel> Rows(Plant plant, ImmutableArray<Number> chances, SolveOptions options)
    {
        var nominal = plant.Reaching<Real>(WithComplement.AllAs<Real>([.. chances.Select(Cuts.NominalWithComplement)]));
        var levels = plant.Whole.Levels;
        double Between(int level, int next) => (double)TiedUnits.Drop(Stage.At(nominal, level), Stage.At(nominal, next));

        // A network or a vote can list an amount that it never delivers. Rounding leaves that a chance near 0.
        bool Occurs(int level) =>
            level == levels.Length - 1
            || Between(level, level + 1) > 1e-13 * Math.Min((double)nominal[level].Works, (double)nominal[level + 1].Fails);

        int[] all = [.. Enumerable.Range(0, levels.Length).Where(Occurs)];
        var firstInEachStep = all.DistinctBy(level => Math.Floor(MostListed * levels[level] / plant.Demand));
        int[] listed = [-1, .. all.Length <= MostListed ? all : firstInEachStep];

        var ofLevels = listed.ToDictionary(
            level => level,
            level => level < 0 ? Trapezoidal.Point(WithComplement.One) : plant.Apply(new ChanceOfLevel(plant, level), chances, options));
        var supports = InputCuts.Prepare([.. ofLevels.Values], [Level.Alpha(0), Level.Beta(1)]);

        OutputLevel RowOf(int level, int next)
        {
            var amount = level < 0 ? 0 : levels[level];
            var cuts = supports[ofLevels[level]];
            var atLeast = (double)Stage.At(nominal, level).Works;
            return new((double)amount, (double)(amount / plant.Demand), Between(level, next), atLeast, cuts[0], cuts[1]);
        }

        return [.. listed.Zip(listed.Skip(1).Append(levels.Length), RowOf).Reverse()];
    }
}
