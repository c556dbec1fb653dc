using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Analysis.Maintained;

/// <summary>
/// ∫ R(t) dt / R(age), from the age to a horizon by which too few survive to count. R bends at every test, so the
/// integral is taken as a <see cref="Mission"/> takes its means.
/// </summary>
internal sealed record MeanLifeToHorizon(CompiledSystem System, double? Age, double Horizon, Mission Mission)
    : MeasureOfCourse(System)
{
    // The share of the systems at the age that outlive the horizon.
    private const double Negligible = 1e-14;

    // If the horizon is at most so many times as late as the time for the root of that share, R falls at least as
    // t^−2.6 does there, and what lies beyond is below 1e-8 of the mean.
    private const double LongestTail = 500;

    private const double LeastSurvival = 1e-200;
    private const int MostTests = 5000;

    public static Validation<Problem, Number> Of(CompiledSystem life, double? age, SolveOptions options)
    {
        var survival = Cuts.OuterSupport(WorkingOverTime.At(life, age ?? 0, options).Value()).Lower;
        if (age is { } old && survival < LeastSurvival)
            return Limit($"fewer than {LeastSurvival} of such systems may reach the age {old}; check its unit.");

        var atAge = age is null ? 1 : survival;
        double LatestTimeOf(double share) =>
            Cuts.OuterSupport(LifeQuantile.Of(life, WithComplement.Of(share * atAge), options)).Upper;
        var horizon = LatestTimeOf(Negligible);
        var tests = life.Components.SelectMany(component => component.Behaviour.Tests).Distinct();
        if (!double.IsFinite(horizon) || horizon > LongestTail * LatestTimeOf(Math.Sqrt(Negligible)))
        {
            return Limit(
                $"mttf follows this system until it has surely failed, but it may last for ever, or nearly; ask for its life or its reliability.");
        }

        if (tests.Sum(series => series.MadeBy(horizon) - series.MadeBy(age ?? 0)) > MostTests)
        {
            return Limit(
                $"mttf follows this system test by test until it has surely failed, which passes the limit of {MostTests} tests; ask for its life or its reliability, or for the mttf of its parts.");
        }

        var mission = new Mission(life, horizon, options) { Begin = age ?? 0 };
        return ExtensionPrinciple.Apply(new MeanLifeToHorizon(life, age, horizon, mission), life.Inputs.Numbers, options);
    }

    public override Effect EffectOf(int input) =>
        Age is null && System.Inputs.EffectOnUnit(input) is var effect && effect.HasOneDirection()
            ? effect
            : Effect.Unknown;

    public override T[] At<T>(WithComplement<T>[] inputs)
    {
        var integral = Horizon * Mission.Mean(critical: null, inputs).Chances.Works;
        if (Age is not { } age)
            return [integral];

        var survivalToAge = Mission.CourseOf(critical: null, inputs).At(age, 0).Chances.Works;
        return [integral / survivalToAge];
    }
}
