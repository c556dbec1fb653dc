using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Analysis;

/// <summary>Something that a component works out from its own inputs.</summary>
internal delegate TResult OfComponent<T, out TResult>(Behaviour behaviour, ReadOnlySpan<WithComplement<T>> own);

/// <summary>The inputs of all components in one list, as a measure takes them.</summary>
internal sealed class ComponentInputs
{
    private readonly int[] starts;
    private readonly int[] componentOf;

    public ComponentInputs(ImmutableArray<Behaviour> behaviours)
    {
        Behaviours = behaviours;
        var inputs = behaviours.Select(behaviour => behaviour.Inputs).ToArray();
        Numbers = [.. inputs.SelectMany(own => own)];
        componentOf = [.. inputs.SelectMany((own, component) => Enumerable.Repeat(component, own.Length))];
        starts = new int[behaviours.Length + 1];
        for (var component = 0; component < behaviours.Length; component++)
            starts[component + 1] = starts[component] + inputs[component].Length;
    }

    public ImmutableArray<Behaviour> Behaviours { get; }

    public ImmutableArray<Number> Numbers { get; }

    /// <summary>Where a component's inputs stand in the list.</summary>
    public Range PlacesOf(int component) => starts[component]..starts[component + 1];

    public int ComponentOf(int input) => componentOf[input];

    /// <summary>What a greater input does to the chance that its component works.</summary>
    public Effect EffectOnUnit(int input) =>
        Behaviours[componentOf[input]].EffectOf(input - starts[componentOf[input]]);

    /// <summary>Each component's chance of working at a time, as a fuzzy number.</summary>
    public ImmutableArray<Number> ChancesAt(double time, SolveOptions options) =>
        [.. Behaviours.Select(behaviour => behaviour.ChanceOfWorking(time, options))];

    /// <summary>Each component's chances at the many times of an integral, for crisp inputs.</summary>
    public Func<Real, Chances<T>>[] ChancesOverTime<T>(WithComplement<T>[] point)
        where T : IReal<T> => Each<T, Func<Real, Chances<T>>>(point, (unit, own) => unit.ChancesOverTime(own.ToArray()));

    /// <summary>
    /// The times at which components begin to fail, where that is not from the start, or at which their hazards jump.
    /// Over a box, the ends of each.
    /// </summary>
    public double[] Onsets<T>(WithComplement<T>[] point)
        where T : IReal<T>
    {
        var ranges = Each<T, Bounds>(point, (behaviour, own) =>
            behaviour.Life?.Onset is { } input ? T.RangeOf(own[input].Value) : 0);
        static double[] CornersAt(End end, ILife life, WithComplement<T>[] own) =>
            life.CornersAt(Array.ConvertAll(own, input => (double)T.RangeOf(input.Value).At(end)));
        var corners = Each<T, double[]>(point, (behaviour, own) =>
            behaviour.Life is { HasCorners: true } life
                ? [.. CornersAt(End.Lower, life, [.. own]), .. CornersAt(End.Upper, life, [.. own])]
                : []);
        return
        [
            .. ranges
                .SelectMany(range => new[] { (double)range.Low, (double)range.High })
                .Concat(corners.SelectMany(times => times))
                .Where(time => time > 0)
                .Distinct(),
        ];
    }

    /// <summary>Lets each component work something out from its own part of a point.</summary>
    public TResult[] Each<T, TResult>(ReadOnlySpan<WithComplement<T>> point, OfComponent<T, TResult> rule)
    {
        var results = new TResult[Behaviours.Length];
        for (var component = 0; component < results.Length; component++)
            results[component] = rule(Behaviours[component], point[PlacesOf(component)]);
        return results;
    }
}
