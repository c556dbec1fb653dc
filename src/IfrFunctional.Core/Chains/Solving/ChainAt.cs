using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Numerics.NonNegative;

namespace IfrFunctional.Core.Chains.Solving;

/// <summary>A chain's condition at one time; an infinite time is the long run.</summary>
/// <param name="Chain">The chain.</param>
/// <param name="Time">The time.</param>
/// <param name="WithRate">False where only its chances are wanted.</param>
internal sealed record ChainAt(Chain Chain, double Time, bool WithRate = true) : ICalculation
{
    // Slopes that are carried forwards cost the cube of the states, and those that are followed back a pass for each tick.
    private const int FewStates = 8;
    private const int FewTicks = 200;

    public Condition<T> Run<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>
    {
        var results = Calculations.Run(this, inputs);
        var isFaint = T.RangeOf(results[0]).High <= Calculations.Faint && double.IsFinite(Time);
        if (isFaint && Courses.HasSlopes(Chain, isLongRun: false) && Calculations.AsNumbers(inputs) is { } numbers)
        {
            // A part that has all but surely failed still has a hazard, and the exponent of a Real cannot run out.
            var wide = Array.ConvertAll(numbers, input => new WithComplement<Real>(
                input.Value.Value,
                input.Complement.Value));
            results = Array.ConvertAll(At(wide), T.Of);
        }

        return new(new(results[0], results[1]), results[2]);
    }

    public T[] At<T>(WithComplement<T>[] inputs)
        where T : INonNegative<T>
    {
        var ((works, fails), failureRate) =
            AtPoint(Chain, inputs, Time, span: null)
            ?? ByTicks(inputs)?.Condition(inputs, WithRate)
            ?? Courses.Of(Chain, inputs).At(Time, 0);
        return [works, fails, failureRate];
    }

    /// <summary>The chances of a large chain, and its loss given that it works; null unless a few ticks give them.</summary>
    internal static Condition<T>? AtPoint<T>(Chain chain, WithComplement<T>[] inputs, double time, double? span)
        where T : INonNegative<T>
    {
        if (!T.IsDouble || !chain.Tests.IsEmpty || Courses.HasSlopes(chain, isLongRun: false))
            return null;
        if (Ticks.Of(TermBox.Of(chain, inputs), time, span, FewTicks) is not { LeastWorks: > Calculations.Faint } ticks)
            return null;

        var whole = ticks.LeastWorks + ticks.LeastFails;
        return new(new(ticks.LeastWorks / whole, ticks.LeastFails / whole), ticks.LeastLoss / ticks.LeastWorks);
    }

    /// <summary>Null for single numbers, and where the chain's own course gives its slopes sooner or better.</summary>
    private TickSlopes? ByTicks<T>(WithComplement<T>[] inputs)
        where T : INonNegative<T>
    {
        if (Calculations.BoxOf(inputs) is not { } box || !Chain.Tests.IsEmpty || double.IsInfinity(Time))
            return null;
        if (!Courses.HasSlopes(Chain, isLongRun: false))
            return TickSlopes.At(TermBox.Of(Chain, inputs), Time);

        // A side that starts at 0, as the chance of an order does, has no slope in its logarithm.
        var isCostly = Chain.States > FewStates || box.Radii.Contains(double.PositiveInfinity);
        return !WithRate && isCostly && MoveLists.Of(Chain).Order is not null
            ? TickSlopes.At(TermBox.Of(Chain, inputs), Time, mostTicks: FewTicks)
            : null;
    }
}

/// <summary>A chain's chances at many times, for an integral. One too faint to have its digits adds nothing to it.</summary>
internal sealed record ChainOverTime(Chain Chain) : ICalculationOverTime
{
    public Func<Real, Chances<T>> Run<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>
    {
        var resultsAt = Calculations.Run(this, inputs);
        return time =>
        {
            var results = resultsAt((double)time);
            return new(results[0], results[1]);
        };
    }

    public Func<double, T[]> At<T>(WithComplement<T>[] inputs)
        where T : INonNegative<T>
    {
        var course = Courses.Of(Chain, inputs);
        return time =>
        {
            var (works, fails) = course.At(time, 0).Chances;
            return works.High <= Calculations.Faint ? [0, 1] : [works, fails];
        };
    }
}

/// <summary>The chance that a chain without repair is down a span after a time, given that it works at that time.</summary>
internal sealed record ChainRisk(Chain Chain, double From, double Span) : ICalculation
{
    public T Run<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T> => Calculations.Run(this, inputs)[0];

    public T[] At<T>(WithComplement<T>[] inputs)
        where T : INonNegative<T>
    {
        if (ChainAt.AtPoint(Chain, inputs, From, Span) is { } atPoint)
            return [Math.Min(1, atPoint.FailureRate.Low)];

        if (Calculations.BoxOf(inputs) is not null && !Courses.HasSlopes(Chain, isLongRun: false))
        {
            var anyChance = T.Within(new(0, 1), inputs);
            var slopes = Chain.Tests.IsEmpty ? TickSlopes.At(TermBox.Of(Chain, inputs), From, Span) : null;
            return [slopes is null ? anyChance : T.Narrowed(slopes.Condition(inputs, withRate: true).FailureRate, anyChance)];
        }

        var rates = Chain.RatesAt<T>(inputs);
        var transient = new Transient<T>(Chain, rates, Chain.StartAt<T>(inputs));
        T[] working = [.. transient.At(From, 0).Select((chance, state) => Chain.Works[state] ? chance : 0)];
        if (Array.TrueForAll(working, chance => chance.IsZero))
            return [1];
        return [new Readout<T>(Chain, rates).Of(transient.Onward(Vectors.Shares(working), From, Span)).Chances.Fails];
    }
}
