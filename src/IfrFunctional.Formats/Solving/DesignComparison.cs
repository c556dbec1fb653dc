namespace IfrFunctional.Formats;

/// <summary>One of two designs that are compared.</summary>
/// <param name="Name">Its part's name or its settings.</param>
/// <param name="Nominal">Its nominal value.</param>
/// <param name="Range">Its outer support, or the cut that was asked for.</param>
/// <param name="Wins">How credible it is that it is at least as good as the other.</param>
internal sealed record Rival(string Name, Cut Nominal, Cut Range, Exceedance Wins);

/// <summary>What <c>ifr compare</c> finds. A program calls <see cref="SystemComparison.Of"/>.</summary>
/// <param name="Model">The first design's model.</param>
/// <param name="Question">The measure.</param>
/// <param name="First">The first design.</param>
/// <param name="Second">The second design.</param>
/// <param name="Difference">The first minus the second.</param>
/// <param name="Notes">What a reader must know besides the numbers.</param>
/// <param name="Grounds">What the verdict rests on, in either design.</param>
internal sealed record DesignComparison(
    Model Model,
    DesignQuestion Question,
    Rival First,
    Rival Second,
    Result Difference,
    IReadOnlyList<string> Notes,
    Grounds Grounds)
{
    public bool IsExact => Difference.IsExact && First.Wins.IsExact && Second.Wins.IsExact;

    public static DesignComparison Of(
        (string Name, Model Model) first,
        (string Name, Model Model) second,
        DesignRequest request,
        int levels,
        SolveOptions options)
    {
        var one = DesignQuestion.OfOneSystem(first.Model.OnlyTop("compared"));
        var other = DesignQuestion.OfOneSystem(second.Model.OnlyTop("compared"));
        var question = new DesignQuestion(
            first.Model with
            {
                Tops = [one with { Name = null }],
            },
            request,
            options,
            alongside: other.Block);
        var comparison = SystemComparison.Of(one.Block, other.Block, question.ByWorst, options);
        if (levels > Limits.Levels)
            throw Refusal.Limit($"there are more levels than the limit of {Limits.Levels:N0}; ask for fewer.");

        Rival RivalOf(string name, FuzzyNumber measure, Exceedance wins) =>
            new(
                name,
                measure.ToNominal().BetaCut(1),
                request.Cut is var (alpha, beta) ? measure.Cut(alpha, beta) : measure.BetaCut(1),
                wins);
        var rivals = (
            First: RivalOf(first.Name, comparison.First, comparison.FirstWins()),
            Second: RivalOf(second.Name, comparison.Second, comparison.SecondWins()));

        var cutting = new Cutting(new() { Levels = levels, Cuts = request.Cut is { } cut ? [cut] : [] }, options)
        {
            WithExpected = false,
        };
        var difference = cutting.Cut(new([new(question.Kind.Measure, null, comparison.Difference)])).Single();
        string[] enclosed = difference.IsExact
            ? []
            :
            [
                "A search ran out of budget, so some cuts are not exact but contain the true ones; a higher --search-effort may close it.",
            ];
        return new(
            first.Model,
            question,
            rivals.First,
            rivals.Second,
            difference,
            [.. first.Model.Notes.Union(second.Model.Notes), .. enclosed],
            Grounds.Of(first.Model).And(Grounds.Of(second.Model)));
    }
}
