using IfrFunctional.Formats.Yaml;

namespace IfrFunctional.Formats;

/// <summary>Writes a model as a model file.</summary>
public static class ModelWriter
{
    /// <summary>
    /// YAML from which <see cref="ModelFile"/> reads an equal model. One that was read from a model file keeps its
    /// numbers as they were given, with the values of its tables and settings in their places.
    /// In any other, a part that is used twice gets a name if it has none, and copies are numbered from 1.
    /// </summary>
    /// <exception cref="IfrException">
    /// A model file cannot say it, as with a function or a distribution of your own, or it has several systems.
    /// </exception>
    public static string ToYaml(this Model model)
    {
        ArgumentNullException.ThrowIfNull(model);
        var documented = model.Source?.Describes(model) == true ? model : Documented(model);
        return DocumentLines.Write(ModelDocument.Of(documented, model.Source?.Components ?? []));
    }

    /// <summary>The same for a model with open counts and choices, which <see cref="OpenModel"/> reads.</summary>
    /// <exception cref="IfrException">A setting has made one of its choices.</exception>
    public static string ToYaml(this OpenModel model)
    {
        ArgumentNullException.ThrowIfNull(model);
        return model.Example.ToYaml();
    }

    // The numbers no longer show how they came about, so the notes on that join the description.
    private static Model Documented(Model model)
    {
        if (model.HasDeviatesAtMeans)
        {
            throw Refusal.Bad(
                $"the model's random deviates count as their means, which a model file would give as certain values; read them as ranges.");
        }

        string[] said = [.. model.Notes.Prepend(model.Description).OfType<string>()];
        return SystemLines.Reread(model) with
        {
            Name = model.Name,
            Description = said.Length == 0 ? null : string.Join(' ', said),
            TimeUnit = model.TimeUnit,
            Times = model.Times,
            Labels = model.Labels,
        };
    }
}
