using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.Designs;
using IfrFunctional.Formats.Models.Units;

namespace IfrFunctional.Formats.Models;

/// <summary>What a model was read from, so that it can be written again as its author gave it.</summary>
/// <param name="Root">The document.</param>
/// <param name="Components">Its components, with the values of tables and settings laid over their own.</param>
/// <param name="Choices">Its choices.</param>
/// <param name="Tops">The tops of the whole document.</param>
/// <param name="Clock">The unit that its values were converted into.</param>
internal sealed record ModelSource(
    MapNode Root,
    IReadOnlyList<ReadComponent> Components,
    IReadOnlyList<ReadChoice> Choices,
    IReadOnlyList<Top> Tops,
    Clock Clock)
{
    /// <summary>The units that its values name, and the values that name none.</summary>
    public UnitsSeen UnitsSeen { get; init; } = UnitsSeen.Settled;

    /// <summary>False where a setting has replaced the count of a block.</summary>
    public bool HasCountsAsWritten { get; init; } = true;

    /// <summary>False once a model has other tops, values or a unit than the document gives.</summary>
    public bool Describes(Model model) =>
        ReferenceEquals(model.Tops, Tops)
        && HasCountsAsWritten
        && new Clock(model.TimeUnit).Unit == Clock.Unit
        && (Clock.Unit is not null || model.TimeUnit == Clock.Label)
        && Choices.All(choice => choice.Made is null || choice.Options.Count == 1);
}
