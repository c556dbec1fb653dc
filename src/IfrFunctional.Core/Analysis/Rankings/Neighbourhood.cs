using IfrFunctional.Core.Analysis.Maintained;
using IfrFunctional.Core.Engine.Diagrams;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Analysis.Rankings;

/// <summary>
/// A formula at one point, and at points that differ from it in a few places.
/// Only the steps that those reach are worked out again, so to vary each input in turn costs little more than one pass.
/// </summary>
internal sealed class Neighbourhood
{
    private readonly NamedSteps formula;
    private readonly ImmutableArray<Step> steps;
    private readonly SolveOptions options;
    private readonly WithComplement[] values;
    private readonly Dictionary<int, Func<Dictionary<int, WithComplement>, WithComplement>> prepared = [];

    public Neighbourhood(NamedSteps formula, WithComplement[] point, SolveOptions options)
    {
        (this.formula, steps, Point, this.options) = (formula, formula.Space.Steps.All, point, options);
        values = new WithComplement[formula.Space.Steps.Places];
        foreach (var (place, value) in formula.Space.Steps.ParameterPlaces.Zip(point))
            values[place] = value;
        foreach (var step in steps)
            values[step.Place] = step.Function.ValueAt(OperandsOf(step));
    }

    public WithComplement[] Point { get; }

    public WithComplement Value => values[steps[^1].Place];

    /// <summary>The point that changes lead towards; null where they are all so small that slopes give their effect.</summary>
    public Neighbourhood? Reaching { get; init; }

    public WithComplement ValueAt(int place) => values[place];

    /// <summary>The formula with other values in some places.</summary>
    public WithComplement ValueWith(Dictionary<int, WithComplement> held)
    {
        var pending = new SortedDictionary<int, Dictionary<int, WithComplement>>();
        var result = Value;
        void Change(int place, WithComplement value)
        {
            result = place == steps[^1].Place ? value : result;
            foreach (var (step, operand) in value == values[place] ? [] : formula.Users[place])
            {
                pending.TryAdd(step, []);
                pending[step][operand] = value;
            }
        }

        foreach (var (place, value) in held)
            Change(place, value);
        while (pending.Count > 0)
        {
            var (index, operands) = pending.First();
            pending.Remove(index);
            if (held.ContainsKey(steps[index].Place))
                continue;
            if (!prepared.TryGetValue(index, out var solve))
                prepared[index] = solve = Prepare(steps[index]);
            Change(steps[index].Place, solve(operands));
        }

        return result;
    }

    private WithComplement[] OperandsOf(Step step) => Array.ConvertAll(step.Operands, place => values[place]);

    /// <summary>A step as a function of those of its operands that change.</summary>
    private Func<Dictionary<int, WithComplement>, WithComplement> Prepare(Step step)
    {
        var (operands, value) = (OperandsOf(step), values[step.Place]);
        var farthest = Reaching?.OperandsOf(step) ?? operands;
        WithComplement Anew(Dictionary<int, WithComplement> changed) =>
            step.Function.ValueAt([.. operands.Select((old, i) => changed.GetValueOrDefault(i, old))]);
        Func<Dictionary<int, WithComplement>, WithComplement> By(RiseWith riseWith, double factor = 1) =>
            changed => riseWith(changed) is { } rise ? value.Plus(factor * rise) : Anew(changed);

        switch (step.Function)
        {
            case MeanUnavailability mean:
                return By(NearbyMean.OfDown(mean.System, mean.Mission, operands, farthest, options));
            case MeanLifeToHorizon { Age: null } life:
                return By(NearbyMean.OfDown(life.System, life.Mission, operands, farthest, options), factor: -life.Horizon);
            case MeanTimeToFailure life:
                return By(NearbyMean.OfLife(life.System, operands, farthest, value.Value, options));
            case Reliability { System: var system } when Reaching is null:
                var slopes = SlopesOf(system, operands);
                return By(changed => changed.Sum(each => slopes[each.Key] * Rise(operands[each.Key], each.Value)));
            default:
                return Anew;
        }
    }

    /// <summary>The slope of R in a component's chance is the sum of its units' Birnbaum measures.</summary>
    public static double[] SlopesOf(CompiledSystem system, WithComplement[] chances)
    {
        Chances<double>[] units =
        [
            .. system.ComponentOf.Select(i => new Chances<double>(chances[i].Value, chances[i].Complement)),
        ];
        var slopes = new double[chances.Length];
        foreach (var (unit, given) in Conditionals.Of(system.Diagram, units).Units.Index())
            slopes[system.ComponentOf[unit]] += given.Birnbaum;
        return slopes;
    }

    private static double Rise(WithComplement from, WithComplement to) =>
        (to.IsBelow(from) ? -1 : 1) * WithComplement.Distance(from, to);
}
