using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Engine.Diagrams.Ratios;

/// <summary>
/// Searches a box for the greatest odds. They are a ratio of two straight lines in each variable, so they are greatest
/// at a corner. As in Dinkelbach's method, a corner beats the best odds so far just if its lead over them is above 0,
/// and an <see cref="OddsPass"/> bounds that lead. Where its decisions disagree on a variable, the box is split there.
/// </summary>
/// <param name="pass">The arithmetic.</param>
/// <param name="ranges">The chance that each variable is true.</param>
/// <param name="start">Odds that are attained, or that are only to be beaten.</param>
internal sealed class OddsSearch(OddsPass pass, Cut[] ranges, Odds start)
{
    // The first boxes aim at the last digits, and later ones at well within the promised relative 1e-6.
    private const int PolishingBoxes = 16;
    private const double Polished = 1e-12;
    private const double Promised = 2e-7;

    // A good corner is found early, so later boxes try their own only now and then.
    private const int BoxesPerCorner = 8;

    private readonly double[] widths = Array.ConvertAll(ranges, range => range.Width);
    private readonly Stack<End?[]> open = new([new End?[ranges.Length]]);
    private int boxes;

    /// <summary>The greatest odds so far.</summary>
    public Odds Best { get; private set; } = start.Normalized;

    /// <summary>True once a corner has beaten the start.</summary>
    public bool HasImproved { get; private set; }

    public bool IsClosed => open.Count == 0;

    public long Work => pass.Work;

    public Provenance Provenance =>
        !IsClosed ? Provenance.Enclosure
        : boxes < PolishingBoxes ? Provenance.Direct
        : Provenance.Searched;

    /// <summary>Odds that no corner passes. To ask ends the search.</summary>
    public Odds Bound()
    {
        var bound = Best;
        foreach (var box in open)
        {
            while (Beating(box, bound, Polished) is { } greater)
                bound = greater;
        }

        return bound;
    }

    /// <summary>Examines the latest box.</summary>
    public void Step()
    {
        var box = open.Pop();
        var isPolishing = ++boxes < PolishingBoxes;
        if (Beating(box, Best, isPolishing ? Polished : Promised) is null)
            return;

        pass.Differentiate();
        var corner = new End?[box.Length];
        var worst = (Conflict: 0.0, Variable: -1);
        for (var variable = 0; variable < box.Length; variable++)
        {
            var (rising, falling) = (pass.Rising[variable], pass.Falling[variable]);
            corner[variable] = box[variable] ?? (rising > falling ? End.Upper : End.Lower);
            var conflict = Math.Min(rising, falling) * widths[variable];
            if (box[variable] is null && conflict > worst.Conflict)
                worst = (conflict, variable);
        }

        var isPromising = isPolishing || worst.Variable < 0 || boxes % BoxesPerCorner == 0;
        if (isPromising && Beating(corner, Best, Polished) is { } better)
        {
            (Best, HasImproved) = (better, true);
            open.Push(box);
        }
        else if (worst.Variable >= 0)
        {
            var likelier = corner[worst.Variable]!.Value;
            open.Push(With(box, worst.Variable, likelier.Opposite()));
            open.Push(With(box, worst.Variable, likelier));
        }
    }

    private static End?[] With(End?[] box, int variable, End end)
    {
        End?[] part = [.. box];
        part[variable] = end;
        return part;
    }

    /// <summary>The best odds that the pass allows in a box, if they beat a rival by more than a share of it.</summary>
    private Odds? Beating(End?[] box, Odds rival, double tolerance)
    {
        for (var variable = 0; variable < box.Length; variable++)
        {
            pass.Lows[variable] = ranges[variable].At(box[variable] ?? End.Lower);
            pass.Highs[variable] = ranges[variable].At(box[variable] ?? End.Upper);
        }

        var hurdle = rival with { For = rival.For * (1 + tolerance) };
        var found = pass.Best(hurdle);
        return found.IsDefined && found.Normalized.LeadOver(hurdle) > 0 ? found.Normalized : null;
    }
}
