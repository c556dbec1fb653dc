using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Structures;
using IfrFunctional.Formats.Yaml;

namespace IfrFunctional.Formats;

/// <summary>Writes a system that was built in code as a model file.</summary>
public static class ModelWriter
{
    /// <summary>
    /// YAML from which <see cref="ModelFile"/> reads a model with the same results.
    /// A part that is used twice gets a name if it has none, and copies are numbered from 1.
    /// </summary>
    /// <exception cref="IfrException">
    /// A model file cannot say it, as with a function or a distribution of your own, or it has several tops.
    /// </exception>
    public static string ToYaml(this Model model)
    {
        ArgumentNullException.ThrowIfNull(model);
        if (model.Tops.Any(top => top.Outcome is not null))
        {
            throw Refusal.Bad(
                $"the model has event trees, and only a system is written; keep the file that it was read from, or choose a part with WithTops.");
        }

        var system = model.OnlyTop("written").Block.Structure;
        var components = new ComponentLines(system);
        var structure = new StructureLines(system, components, model.IsFaultTree);
        string?[] lines =
        [
            $"name: {Scalar.Of(model.Name)}",
            model.TimeUnit is null ? null : $"time-unit: {Scalar.Of(model.TimeUnit)}",
            model.Times.Count == 0 ? null : $"times: [{string.Join(", ", model.Times.Select(NumberText.Exact))}]",
            .. components.Sections(),
            .. structure.Sections(),
        ];
        var text = string.Join('\n', lines.OfType<string>()) + "\n";
        CheckReadsBack(text, components.Kinds);
        return text;
    }

    private static void CheckReadsBack(string text, IEnumerable<(string Name, Behaviour Behaviour)> components)
    {
        Model read;
        try
        {
            read = ModelFile.Parse(text);
        }
        catch (IfrException refusal) when (!refusal.IsLimit)
        {
            throw Refusal.Bad(
                $"the system cannot be written as a model file, which would be refused: {refusal.Problems[0].Message}");
        }

        // A distribution of the user's own may go by the name of a built-in one.
        foreach (var (name, behaviour) in components)
        {
            if (
                behaviour is Lifetime life
                && read.Parts.GetValueOrDefault(name)?.Structure is Unit { Component.Behaviour: Lifetime back }
                && back.Distribution != life.Distribution)
            {
                throw ComponentLines.Unwritable(name, $"the distribution '{life.Distribution.Name}' of your own");
            }
        }
    }
}
