using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Numerics;
using LanguageExt;

namespace IfrFunctional.Core.Analysis;

/// <summary>The components of a system at one time: each is fixed, ageing or under repair. No time means the steady state.</summary>
internal sealed record Snapshot(double Time, ImmutableArray<Behaviour> Behaviours)
{
    public ImmutableArray<Number> Inputs =>
    [
        .. Behaviours.SelectMany(behaviour => behaviour is FixedProbability unit ? [unit.Reliability] : behaviour.Parameters),
    ];

    public static Validation<Problem, Snapshot> Of(CompiledSystem system, double? time)
    {
        if (system.First<VaryingProbability>() is null)
            return Still(system) with { Time = time ?? double.PositiveInfinity };

        return All(system.Components.Select(component => component.Behaviour is not VaryingProbability varying
                ? Valid(component.Behaviour)
                : varying.At(time!.Value)
                    .Bind(found => found is FixedProbability ? Valid(found) : Bad($"its function gave {found}; it must give a fixed probability."))
                    .MapFail(problem => problem with { Message = Bad($"'{component.Name}' at time {time}: {problem.Message}").Message })))
            .Map(behaviours => new Snapshot(time!.Value, behaviours));
    }

    /// <summary>A system with no varying probability, at time 0.</summary>
    public static Snapshot Still(CompiledSystem system) => new(0, [.. system.Components.Select(component => component.Behaviour)]);

    /// <summary>Writes the cuts of the chance that a component works.</summary>
    public void Fill(int component, InputCuts cuts, Span<double> works, Span<double> fails)
    {
        if (Behaviours[component] is FixedProbability unit)
        {
            cuts.Fill(unit.Reliability, works, fails);
            return;
        }

        var boxes = ParameterBoxes.Of(Behaviours[component], cuts);
        for (var i = 0; i < cuts.Count; i++)
        {
            var cut = Range(Behaviours[component], boxes[i], Time);
            ((works[2 * i], fails[2 * i]), (works[(2 * i) + 1], fails[(2 * i) + 1])) = (cut.Low, cut.High);
        }
    }

    /// <summary>The least and the greatest chance of working, over a box of <see cref="ParameterBoxes"/>.</summary>
    public static Cut Range(Behaviour behaviour, Bounds[] box, double time)
    {
        if (behaviour is Repairable)
            return new(Survivals.Availability(box[0].High, box[1].High, time), Survivals.Availability(box[0].Low, box[1].Low, time));
        var hazard = behaviour is Lifetime life ? Survivals.CumulativeHazard(life.Distribution, time, box) : box[0];
        return new(Paired.Exp(hazard.High), Paired.Exp(hazard.Low));
    }
}
