using System.Runtime.CompilerServices;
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

    /// <summary>The least chance that each variable is true.</summary>
    public WithComplement[] Lows { get; } = new WithComplement[diagram.Variables.Length];

    /// <summary>The greatest.</summary>
    public WithComplement[] Highs { get; } = new WithComplement[diagram.Variables.Length];

    /// <summary>After <see cref="Differentiate"/>, how much the lead gains by the decisions that want a variable high.</summary>
    public double[] Rising { get; } = new double[diagram.Variables.Length];

    /// <summary>The same for those that want it low.</summary>
    public double[] Falling { get; } = new double[diagram.Variables.Length];

    /// <summary>The decisions and variables that have been gone through.</summary>
    public long Work { get; private set; }

    /// <summary>The pass up: the odds with the greatest lead over a rival.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Odds Best(Odds rival)
    {
        var (decisions, values, lows, highs) = (diagram.Decisions, odds, Lows, Highs);
        Work += decisions.Length + lows.Length;
        for (var place = OddsDiagram.Ends; place < decisions.Length; place++)
        {
            var (variable, high, low) = decisions[place];
            var (ifTrue, ifFalse) = (values[high], values[low]);
            var gain = gains[place] = ifTrue.LeadOver(rival) - ifFalse.LeadOver(rival);
            var (yes, no) = gain > 0 ? highs[variable] : lows[variable];
            values[place] = new((yes * ifTrue.For) + (no * ifFalse.For), (yes * ifTrue.Against) + (no * ifFalse.Against));
        }

        return values[diagram.Root];
    }

    /// <summary>The pass down, after the pass up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Differentiate()
    {
        var (decisions, lows, highs, rising, falling) = (diagram.Decisions, Lows, Highs, Rising, Falling);
        Work += decisions.Length + lows.Length;
        Array.Clear(rising);
        Array.Clear(falling);
        Array.Clear(reach);
        reach[diagram.Root] = 1;
        for (var place = decisions.Length - 1; place >= OddsDiagram.Ends; place--)
        {
            var (variable, high, low) = decisions[place];
            var (weight, gain) = (reach[place], gains[place]);
            var (yes, no) = gain > 0 ? highs[variable] : lows[variable];
            (gain > 0 ? rising : falling)[variable] += weight * Math.Abs(gain);
            reach[high] += weight * yes;
            reach[low] += weight * no;
        }
    }
}
