using System.Text.Json.Serialization;
using IfrFunctional.Core;
using IfrFunctional.Json;

namespace IfrFunctional.Formats.Studies;

/// <summary>How to read a model, and which part of it to study at which times.</summary>
public sealed record StudyOptions : ModelOptions
{
    /// <summary>The whole model, as its files give it.</summary>
    public StudyOptions() => MayBeOpen = true;

    internal StudyOptions(ModelOptions reading)
        : base(reading) { }

    /// <summary>The blocks, gates, components or outcomes to study in place of the whole. Only they need values.</summary>
    public IReadOnlyList<string> Tops { get; init => field = ValueList.Of(value); } = ValueList.Of<string>([]);

    /// <summary>
    /// Times in place of the model's own, with any units: <c>2 yr</c>, a list such as <c>10, 20</c>, or
    /// <c>0:100:5</c> for start, end and step. <c>none</c> drops the model's own.
    /// </summary>
    public IReadOnlyList<string> Times { get; init => field = ValueList.Of(value); } = ValueList.Of<string>([]);

    /// <summary>The shares by which crisp values are widened, as <see cref="Model.WithSpread"/> takes them.</summary>
    [JsonConverter(typeof(PairJsonConverter))]
    public (double Inner, double Outer)? Spread { get; init; }

    /// <summary>A front end's own words for the remedies in the notes, hints and pages of every answer.</summary>
    [JsonIgnore]
    public Func<Remedy, string>? Wording { get; init; }
}
