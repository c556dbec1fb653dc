namespace IfrFunctional.Core.Analysis.Rankings;

/// <summary>Which to measure better: holds some inputs at their nominal values, and sees how far a cut narrows.</summary>
internal interface IPinching
{
    /// <summary>The cut with nothing held.</summary>
    Cut Whole { get; }

    /// <summary>How much narrower it is under each pinch, and whether that is exact.</summary>
    (double Reduction, bool IsExact)[] Reductions(ImmutableArray<Pinch> pinches);

    /// <summary>In single precision, shares that differ only by rounding keep the order of the model.</summary>
    ImmutableArray<WidthShare> Shares(ImmutableArray<Pinch> pinches) =>
        [
            .. pinches
                .Zip(Reductions(pinches), (pinch, found) =>
                    WidthShare.Of(pinch.Name, found.Reduction, Whole, found.IsExact) with
                    {
                        IsParameter = pinch.IsParameter,
                    })
                .OrderByDescending(share => (float)share.Share),
        ];
}
