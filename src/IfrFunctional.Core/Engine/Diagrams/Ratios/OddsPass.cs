using System.Runtime.CompilerServices;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Engine.Diagrams.Ratios;

/// <summary>
/// Runs through an <see cref="OddsDiagram"/> while each variable has a range. Each decision takes the end of its range
/// that gives the greater lead over some odds. A real corner must take one end in all of them, so none leads by more.
/// </summary>
/// <param name="diagram">The diagram.</param>
/// <param name="ends">The odds at each of its ends.</param>
internal sealed class OddsPass(OddsDiagram diagram, Odds[] ends)
{
    private readonly Odds[] odds = [.. ends, .. new Odds[diagram.Decisions.Length - OddsDiagram.Ends]];
    private readonly double[] gains = new double[diagram.Decisions.Length];
    private readonly double[] reach = new double[diagram.Decisions.Length];

    // A lane for each end of each variable. An index chooses between them, since a branch would be mispredicted.
    private readonly WithComplement[] chances = new WithComplement[2 * diagram.Variables.Length];
    private readonly double[] pulls = new double[2 * diagram.Variables.Length];

    /// <summary>The decisions and variables that have been gone through.</summary>
    public long Work { get; private set; }

    /// <summary>Sets the least and the greatest chance that a variable is true.</summary>
    public void Set(int variable, WithComplement least, WithComplement greatest) =>
        (chances[Ends.Lane(variable, End.Lower)], chances[Ends.Lane(variable, End.Upper)]) = (least, greatest);

    /// <summary>After the pass down: how fast the lead grows in the decisions that want a variable at one end.</summary>
    public double Pull(int variable, End end) => pulls[Ends.Lane(variable, end)];

    /// <summary>The pass up: the odds with the greatest lead over a rival.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Odds Best(Odds rival)
    {
        var (decisions, values, lanes, leads) = (diagram.Decisions, odds, chances, gains);
        Work += decisions.Length + diagram.Variables.Length;
        for (var place = OddsDiagram.Ends; place < decisions.Length; place++)
        {
            var (variable, high, low) = decisions[place];
            var (ifTrue, ifFalse) = (values[high], values[low]);
            var gain = leads[place] = ifTrue.LeadOver(rival) - ifFalse.LeadOver(rival);
            var (yes, no) = lanes[Wanted(variable, gain)];
            values[place] = new((yes * ifTrue.For) + (no * ifFalse.For), (yes * ifTrue.Against) + (no * ifFalse.Against));
        }

        return values[diagram.Root];
    }

    /// <summary>The pass down, after the pass up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Differentiate()
    {
        var (decisions, lanes, leads, weights, sums) = (diagram.Decisions, chances, gains, reach, pulls);
        Work += decisions.Length + diagram.Variables.Length;
        Array.Clear(sums);
        Array.Clear(weights);
        weights[diagram.Root] = 1;
        for (var place = decisions.Length - 1; place >= OddsDiagram.Ends; place--)
        {
            var (variable, high, low) = decisions[place];
            var (weight, lane) = (weights[place], Wanted(variable, leads[place]));
            sums[lane] += weight * Math.Abs(leads[place]);
            weights[high] += weight * lanes[lane].Value;
            weights[low] += weight * lanes[lane].Complement;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Wanted(int variable, double gain) => Ends.Lane(variable, End.Lower) + (gain > 0 ? 1 : 0);
}
