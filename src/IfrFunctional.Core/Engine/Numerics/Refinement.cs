namespace IfrFunctional.Core.Engine.Numerics;

/// <summary>One piece of an integral, with the value and the estimated error of each curve on it.</summary>
internal sealed record Panel<TPiece>(TPiece Piece, double[] Values, double[] Errors);

/// <summary>Adaptive quadrature: halves the pieces whose errors are too large, until the whole is known.</summary>
/// <param name="Measure">The panels of some pieces. Those of one round are asked for together.</param>
/// <param name="Halves">The two halves of a piece.</param>
/// <param name="Allowed">From the size of each curve's integral so far, the error that each may have.</param>
internal sealed record Refinement<TPiece>(
    Func<TPiece[], IEnumerable<Panel<TPiece>>> Measure,
    Func<TPiece, TPiece[]> Halves,
    Func<double[], double[]> Allowed)
{
    /// <summary>The panels in the order of the pieces; null if so many, or so many rounds, are not enough.</summary>
    public List<Panel<TPiece>>? Of(TPiece[] pieces, int mostPanels, int mostRounds = int.MaxValue)
    {
        List<Panel<TPiece>> panels = [.. Measure(pieces)];
        for (var round = 0; round < mostRounds && panels.Count < mostPanels; round++)
        {
            if (panels.Count == 0)
                return panels;

            double[] sizes = [.. panels[0].Values.Select((_, c) => panels.Sum(panel => Math.Abs(panel.Values[c])))];
            var allowed = Allowed(sizes);
            var curves = Enumerable.Range(0, allowed.Length);
            if (curves.All(c => panels.Sum(panel => panel.Errors[c]) <= allowed[c]))
                return panels;

            var shares = 2 * panels.Count;
            bool IsCoarse(Panel<TPiece> panel) => curves.Any(c => !(panel.Errors[c] <= allowed[c] / shares));
            var finer = new Queue<Panel<TPiece>>(
                Measure([.. panels.Where(IsCoarse).SelectMany(panel => Halves(panel.Piece))]));
            panels = [.. panels.SelectMany(panel => IsCoarse(panel) ? [finer.Dequeue(), finer.Dequeue()] : new[] { panel })];
        }

        return null;
    }
}
