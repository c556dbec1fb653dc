using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Designs;

/// <summary>A design's score, which a search that did not end leaves between two bounds.</summary>
/// <param name="AtLeast">It is no lower.</param>
/// <param name="AtMost">It is no higher; null if nothing is known.</param>
/// <param name="Rating">Its values, where no more work would change them.</param>
internal sealed record Scored(WithComplement AtLeast, WithComplement? AtMost, Lazy<Rating>? Rating)
{
    public bool IsExact => AtLeast == AtMost;
}

/// <summary>Measures structures for an objective, and charges the budget for it.</summary>
internal sealed class Gauge(Objective objective, Work work)
{
    private const double QuickEffort = 0.01;

    /// <summary>The levels of the α-cut and the β-cut that are judged, or the one of the outer support.</summary>
    public Level[] Levels { get; } = objective.Cut is var (alpha, beta)
        ? [Level.Alpha(alpha), Level.Beta(beta)]
        : [Level.Beta(1)];

    public Objective Objective => objective;

    public Work Work => work;

    public Validation<Problem, Number> Measure(Structure structure) => Measure(structure, work.Options);

    /// <summary>
    /// Only the value that is judged, which is all that most designs are ever asked for. A quick look gives a search
    /// little work: most designs are beaten even at the best that it leaves possible.
    /// </summary>
    public Validation<Problem, Scored> Score(Structure structure, Yardstick yardstick, bool isQuick)
    {
        var options = isQuick
            ? work.Options with
            {
                SearchEffort = work.Options.SearchEffort * QuickEffort,
            }
            : work.Options;
        return Measure(structure, options)
            .Bind(number =>
            {
                if (
                    yardstick.Judged == Judged.Nominal
                    && yardstick.Score(Cuts.NominalWithComplement(number)) is var nominal)
                {
                    return new Scored(nominal, nominal, Rating: null);
                }

                return Ranges(number, nominal: default)
                    .Map(rating =>
                    {
                        var attained = rating with { Alpha = rating.Alpha.Attained, Beta = rating.Beta.Attained };
                        var atMost = attained.Cut.IsEmpty ? (WithComplement?)null : yardstick.Score(attained);
                        return new Scored(
                            yardstick.Score(rating),
                            atMost,
                            rating.Cut.IsExact || !isQuick
                                ? new(() => rating with { Nominal = Cuts.NominalWithComplement(number) })
                                : null);
                    });
            });
    }

    public Validation<Problem, Rating> Rating(Number number) => Ranges(number, Cuts.NominalWithComplement(number));

    private Validation<Problem, Number> Measure(Structure structure, SolveOptions options)
    {
        var parts = Folds.Parts(structure);
        var stepsPerPart = objective.Composition is Composition.Chance or Composition.Survival
            ? Work.StepsPerChance
            : Work.StepsPerOtherMeasure;
        var chains = parts
            .OfType<Structures.Unit>()
            .Select(unit => unit.Component)
            .Distinct()
            .Count(unit => unit.Behaviour is ChainBehaviour) + parts.OfType<DynamicPart>().Count();
        work.Spend((double)stepsPerPart * (parts.Count + (Work.PartsPerChain * chains)));
        return objective.Measure(structure, options);
    }

    private Validation<Problem, Rating> Ranges(Number number, WithComplement nominal) =>
        Cuts.At(number, Levels)
            .Bind(cuts =>
            {
                var rating = new Rating(nominal, cuts[0], cuts[^1]);
                var (mu, nu) = (number.Heights.Mu, number.Heights.Nu);
                var empty = rating.Cut.IsEmpty
                    ? Bad($"the cut of a design is empty; keep α at or below {mu} and β at or above {nu}.")
                    : NoProblem;
                return Unless([empty], () => rating);
            });
}
