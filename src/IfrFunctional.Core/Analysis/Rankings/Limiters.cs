using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Analysis.Rankings;

/// <summary>
/// What holds a result's worst value up. The nominal values do not say: a part that is small there may be large at the
/// end of its range. So each component is made perfect in turn, with all inputs where the result is at its worst.
/// </summary>
internal static class Limiters
{
    public static Validation<Problem, Option<Limiter>> Of(ImportanceQuery query, Pinching pinching)
    {
        var inputs = query.Inputs;
        var worst = inputs.At(pinching.AtUpperEnd);
        Validation<Problem, double> ValueOf(Subject subject) => query.Solve(subject).Map(Cuts.Nominal);
        Subject Perfect(Subject subject, string owner) =>
            subject.WithUnits(unit => inputs.OwnerOf(unit.Component.Name) == owner ? new Constant(works: true) : unit);

        Validation<Problem, ImmutableArray<(string Owner, double Gain)>> GainsIn(Subject part) =>
            from before in ValueOf(part)
            let owners = part.Components.Select(component => inputs.OwnerOf(component.Name)).Distinct()
            from gains in All(owners.Select(owner => ValueOf(Perfect(part, owner)).Map(after => (owner, before - after))))
            select gains;

        Validation<Problem, Option<Limiter>> Described(string owner) =>
            from after in ValueOf(Perfect(worst, owner))
            let share = 1 - (after / pinching.Whole.Upper)
            let pinch = inputs.OwnerPinches().First(each => each.Name == owner)
            select Option<Limiter>.Some(new(owner, share, pinching.CutUnder(pinch)));

        // The rare failures of independent parts in series add up, so each part is tried on its own.
        Subject[] parts = worst.Events is [var system]
            ? [.. SeriesFactors.Of(system).Select(factor => worst with { Events = [factor] })]
            : [worst];
        return All(parts.Select(GainsIn))
            .Map(all => all.SelectMany(gains => gains).Where(each => each.Gain > 0).ToArray())
            .Bind(gains =>
                gains.Length == 0
                    ? Valid(Option<Limiter>.None)
                    : Described(gains.MaxBy(each => (float)each.Gain).Owner));
    }
}
