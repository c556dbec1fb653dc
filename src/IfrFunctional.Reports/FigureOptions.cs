using System.Text.Json.Serialization;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Json;

namespace IfrFunctional.Reports;

/// <summary>How a <see cref="Figure"/> is labelled and drawn. All text is shown as it is.</summary>
public sealed record FigureOptions
{
    /// <summary>The heading above the figure.</summary>
    public string? Title { get; init; }

    /// <summary>What the values are, such as <c>Reliability</c>: the label of their axis.</summary>
    public string? Quantity { get; init; }

    /// <summary>The unit of the values, such as <c>1/h</c>.</summary>
    public string? Unit { get; init; }

    /// <summary>The unit of a band's times.</summary>
    public string? TimeUnit { get; init; }

    /// <summary>An (α, β)-cut to mark.</summary>
    [JsonConverter(typeof(PairJsonConverter))]
    public (double Alpha, double Beta)? Cut { get; init; }

    /// <summary>Whether the axis of values is logarithmic. Left null, it is so for values that span decades.</summary>
    public bool? LogScale { get; init; }

    /// <summary>Values that the axis must reach, so that two figures can be compared.</summary>
    [JsonConverter(typeof(PairJsonConverter))]
    public (double From, double To)? Range { get; init; }

    /// <summary>Whether a computed number has its triangular approximation dashed beside it.</summary>
    public bool Triangle { get; init; } = true;

    /// <summary>The width of a plot in pixels, from 240 to 10,000. A diagram takes the room that it needs.</summary>
    public int Width { get; init; } = 480;

    /// <summary>The height of a number's or a band's plot in pixels, from 180 to 10,000.</summary>
    public int Height { get; init; } = 310;

    /// <summary>The options if they are sound, and can be used on a number with these heights.</summary>
    internal FigureOptions Checked(Heights? heights = null)
    {
        string?[] faults =
        [
            Width is < 240 or > 10_000 ? $"the width is {Width}; give one from 240 to 10000." : null,
            Height is < 180 or > 10_000 ? $"the height is {Height}; give one from 180 to 10000." : null,
            Range is var (from, to) && !double.IsFinite(to - from)
                ? $"the range is {NumberText.Exact(from)} to {NumberText.Exact(to)}; give finite ends."
                : null,
        ];
        if (faults.Any(fault => fault is not null))
            throw new IfrException(faults.OfType<string>().Select(fault => new Problem(fault)));

        // Any number with the same δ gives the library's own refusal, and costs nothing to cut.
        if (Cut is var (alpha, beta) && heights is not null)
            FuzzyNumber.Triangular(0, 1, 2).WithHeights(delta: heights.Delta).Cut(alpha, beta);
        return this;
    }
}
