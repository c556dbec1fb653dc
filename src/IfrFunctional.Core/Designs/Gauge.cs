using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Designs;

/// <summary>Measures structures for an objective, and charges the budget for it.</summary>
internal sealed class Gauge(Objective objective, Work work)
{
    private readonly Level[] levels = objective.Cut is var (alpha, beta) ? [Level.Alpha(alpha), Level.Beta(beta)] : [Level.Beta(1)];

    public Objective Objective => objective;

    public Work Work => work;

    private double StepsFor(Structure structure) => (double)Folds.Parts(structure).Count
        * (objective.Composition is Composition.Chance or Composition.Survival ? Work.StepsPerChance : Work.StepsPerOtherMeasure);

    public Validation<Problem, Number> Measure(Structure structure)
    {
        work.Spend(StepsFor(structure));
        return objective.Measure(structure, work.Options);
    }

    /// <summary>Only the value that is judged, which is all that most designs are ever asked for.</summary>
    public Validation<Problem, (Paired Score, bool IsExact)> Score(Number number, Yardstick yardstick)
    {
        if (yardstick.Judged == Judged.Nominal)
            return (yardstick.Score(Nominal(number)), true);
        return Ranges(number, nominal: default).Map(rating => (yardstick.Score(rating), rating.Cut.IsExact));
    }

    public Validation<Problem, Rating> Rating(Number number) => Ranges(number, Nominal(number));

    private static Paired Nominal(Number number) => Cuts.One(number, Level.Nominal).Low;

    private Validation<Problem, Rating> Ranges(Number number, Paired nominal) => Cuts.At(number, levels).Bind(cuts =>
    {
        var rating = new Rating(nominal, cuts[0], cuts[^1]);
        var (mu, nu) = (number.Heights.Mu, number.Heights.Nu);
        var empty = rating.Cut.IsEmpty ? Bad($"the cut of a design is empty; keep α at or below {mu} and β at or above {nu}.") : null;
        return Unless([empty], () => rating);
    });
}
