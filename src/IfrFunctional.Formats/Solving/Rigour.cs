namespace IfrFunctional.Formats.Solving;

/// <summary>
/// What stands in the way of rigorous bounds, where only the request or the file can tell. The core refuses the rest.
/// </summary>
internal static class Rigour
{
    public const string Note =
        "The cuts are rounded outwards, and contain the exact range. Nominal values, grades and targets are not bounds.";

    /// <exception cref="IfrException">Rigorous bounds are asked for, and cannot be promised.</exception>
    public static MeasureKind Checked(Question question, MeasureKind kind)
    {
        if (!question.Options.Rigorous)
            return kind;

        var components = Core.Structures.Folds.Units(question.Block.Structure).Select(unit => unit.Component.Name);
        if (components.FirstOrDefault(question.Model.Opinions.ContainsKey) is { } judged)
        {
            throw Refusal.Bad(
                $"{Remedy.Rigorous} cannot bound '{judged}', which rests on the map of experts' opinions; give it as plain numbers.");
        }

        if (components.FirstOrDefault(question.Model.Rounded.Contains) is { } worked)
        {
            throw Refusal.Bad(
                $"{Remedy.Rigorous} cannot bound '{worked}', whose expression is worked out in doubles; give it as plain numbers.");
        }

        if (question.Top is { Outcome: not null } or { WithWideRates: not null })
        {
            throw Refusal.Bad(
                $"{Remedy.Rigorous} cannot bound a mean over phases, or a spread of an Open-PSA failure model; choose a phase with {Remedy.Tops}, or leave {Remedy.Spread} out.");
        }

        return kind;
    }
}
