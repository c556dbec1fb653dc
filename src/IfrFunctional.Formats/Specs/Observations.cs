using IfrFunctional.Core.Structures;
using IfrFunctional.Formats.Documents;

namespace IfrFunctional.Formats.Specs;

/// <summary>The name of an event that has been observed, and whether it has occurred.</summary>
internal sealed record Finding(Word Name, bool HasOccurred)
{
    public static Finding[] In(ModelOptions options) =>
        [.. Of(options.Given, hasOccurred: true), .. Of(options.GivenNot, hasOccurred: false)];

    private static IEnumerable<Finding> Of(IEnumerable<string> names, bool hasOccurred)
    {
        var place = new Place($"{(hasOccurred ? Remedy.Given : Remedy.GivenNot)}", 0);
        return names.Select(name => new Finding(new(place, Spelling.PlainSpaces(name).Trim()), hasOccurred));
    }
}

/// <summary>Puts each top of a model under the evidence. Whatever cannot take evidence then refuses the top.</summary>
internal static class Observations
{
    public const string Given = "given";
    public const string GivenNot = "given-not";

    /// <summary>The evidence that a model file holds itself.</summary>
    public static Finding[] In(MapNode root, Findings findings)
    {
        IEnumerable<Finding> Under(string key) =>
            from item in root.Entries.FirstOrDefault(entry => Spelling.Same(entry.Key.Text, key)).Value switch
            {
                null or { IsBlank: true } => [],
                Word one => [one],
                var list => findings.Items(list, $"'{key}'", $"{key}: [alarm]") ?? [],
            }
            where findings.Text(item, $"an event under '{key}'") is not null
            select new Finding((Word)item, key == Given);

        return [.. Under(Given), .. Under(GivenNot)];
    }

    /// <summary>The evidence of a model, which all its tops have.</summary>
    public static IReadOnlyList<Observation> Of(Model model) =>
        model.Tops is [{ Block.Structure: Observed observed }, ..] ? observed.Evidence : [];

    /// <summary>The model with nothing observed.</summary>
    public static Model Without(Model model) =>
        Of(model) is []
            ? model
            : model with { Tops = [.. model.Tops.Select(top => top with { Block = new(Observed.Bare(top.Block.Structure)) })] };

    /// <summary>Refuses a model that has evidence.</summary>
    /// <param name="model">The model.</param>
    /// <param name="what">What cannot take it, such as <c>a ranking</c>.</param>
    public static void RequireNone(Model model, string what)
    {
        if (model.Tops.Select(top => top.Block.Structure).OfType<Observed>().FirstOrDefault() is { } observed)
            throw new IfrException(observed.Refusal(what));
    }

    /// <summary>The model given events that are among its parts.</summary>
    public static Model Applied(Model model, IReadOnlyList<Finding> evidence)
    {
        if (evidence.Count == 0)
            return model;

        Problem[] problems = [.. evidence.Select(finding => Unfit(finding, evidence, model)).OfType<Problem>().Distinct()];
        if (problems.Length > 0)
            throw new IfrException(problems);

        Observation Seen(Finding finding) => new(finding.Name.Text, model.Parts[finding.Name.Text].Structure, finding.HasOccurred);
        var given = Under(model, [.. evidence.Select(Seen)]);
        return ReferenceEquals(model.Tops, model.Source?.Tops) ? given with { Source = model.Source! with { Tops = given.Tops } } : given;
    }

    /// <summary>The model with each of its tops under some evidence.</summary>
    public static Model Under(Model model, IReadOnlyList<Observation> evidence)
    {
        if (evidence.Count == 0)
            return model;
        if (model.Tops.FirstOrDefault(top => top.Outcome is not null) is { } sum)
        {
            throw Refusal.Bad(
                $"'{sum.Name}' is a sum over paths or phases, which cannot take evidence; leave the evidence out, or choose a block or gate with {Remedy.Tops}.");
        }

        return model with { Tops = [.. model.Tops.Select(top => top with { Block = new(Observed.Of(top.Block.Structure, evidence)) })] };
    }

    private static Problem? Unfit(Finding finding, IReadOnlyList<Finding> evidence, Model model)
    {
        var (name, hasOccurred) = finding;
        if (!model.Parts.ContainsKey(name.Text))
        {
            var remedy = Spelling.Nearest(name.Text, [.. model.Parts.Keys]) is { } near
                ? $"did you mean '{near}'?"
                : "name one of its components, blocks or gates, with any counts and choices in it fixed.";
            return new($"the model has no event {name} to observe; {remedy}") { Place = name.Place.ToString() };
        }

        return !hasOccurred && evidence.Any(other => other.HasOccurred && other.Name.Text == name.Text)
            ? new($"the evidence cannot happen: {name} is given both as occurred and as not; keep one.") { Place = name.Place.ToString() }
            : null;
    }
}
