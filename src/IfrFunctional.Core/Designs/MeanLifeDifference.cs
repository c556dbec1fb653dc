using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Designs;

/// <summary>
/// MTTF₁ − MTTF₂ = ∫ P(only the second has failed) − P(only the first has) dt, for systems without repair or tests.
/// </summary>
/// <param name="Contrast">
/// The conditions and the two events of a <see cref="Departure"/>, and after them the two designs.
/// </param>
internal sealed record MeanLifeDifference(Contrast Contrast) : IMeasure, IIsWorthAProof
{
    private const int Conditions = 0;
    private const int OnlyFirst = 1;
    private const int OnlySecond = 2;
    private const int First = 3;
    private const int Second = 4;

    public static Validation<Problem, Number> Of(Departure departure, SolveOptions options) =>
        Contrast
            .Of(new AtLeast(1, [departure.First, departure.Second]), [.. departure.Parts, departure.First, departure.Second], options)
            .Map(contrast => ExtensionPrinciple.Apply(new MeanLifeDifference(contrast), contrast.Whole.Inputs.Numbers, options));

    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>
    {
        var point = inputs.ToArray();
        var components = Contrast.Whole.Inputs.ChancesOverTime(point);
        Chances<T>[] ComponentsAt(Real time) => Array.ConvertAll(components, chancesAt => chancesAt(time));
        Chances<T> OfPart(int part, Chances<T>[] chances) => Reliability.OfSystem(Contrast.Parts[part], Contrast.Pick(part, chances));

        // It only says where the times of the integral must lie.
        T MeanOfBoth(Real time)
        {
            var chances = Array.ConvertAll(ComponentsAt(time), own =>
                new Chances<T>(T.WithoutSlopes(own.Works), T.WithoutSlopes(own.Fails)));
            return 0.5 * (OfPart(First, chances).Works + OfPart(Second, chances).Works);
        }

        T Gap(Real time)
        {
            var chances = ComponentsAt(time);
            return OfPart(Conditions, chances).Fails * (OfPart(OnlySecond, chances).Fails - OfPart(OnlyFirst, chances).Fails);
        }

        var corners = Contrast.Whole.Inputs.Onsets(point);
        T MeanLife(int design) => LifeIntegral.Of(time => OfPart(design, ComponentsAt(time)).Works, corners);
        return Complements.Of(LifeIntegral.Beside(MeanOfBoth, Gap, corners, otherwise: () => MeanLife(First) - MeanLife(Second)));
    }

    public Effect EffectOf(int input) => Effect.Unknown;
}
