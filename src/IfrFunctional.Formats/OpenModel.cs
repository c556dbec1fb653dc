using System.Text;
using System.Text.Json.Serialization;
using IfrFunctional.Formats.Models.Designs;
using IfrFunctional.Formats.Specs;
using IfrFunctional.Json;

namespace IfrFunctional.Formats;

/// <summary>
/// A model whose components may have costs, and whose counts and choices may be open.
/// <see cref="DesignAnalysis"/> decides them.
/// </summary>
[JsonConverter(typeof(OpenModelJsonConverter))]
public sealed record OpenModel
{
    private readonly Lazy<OpenBlock> system;

    internal OpenModel(Model example)
    {
        Example = example;
        Observations.RequireNone(example, "a search for designs");
        Purchase.RequireCosts(example.Openings?.Components ?? []);

        // The costs of tests need a time, which a request may still bring.
        system = example.Openings?.HasTestCosts == true ? new(() => SystemOf(example)) : new(SystemOf(example));
    }

    /// <summary>The model's title.</summary>
    public string Name => Example.Name;

    /// <summary>The system, with all that is open in it. For an outcome it lists the barriers of the event trees.</summary>
    public OpenBlock System => system.Value;

    /// <summary>What is odd about the file but does not stop the analysis.</summary>
    public IReadOnlyList<Problem> Warnings => Example.Warnings;

    /// <summary>The model as one of its designs, for all that does not depend on which.</summary>
    internal Model Example { get; }

    /// <summary>Reads a model from a file, with any table's values over its own.</summary>
    /// <exception cref="IfrException">The file has errors.</exception>
    public static OpenModel Read(string path, ComponentTable? data = null, ModelOptions? options = null) =>
        new(ModelFile.Read([path], data, (options ?? new()) with { MayBeOpen = true }));

    /// <summary>Reads a model from its text.</summary>
    /// <exception cref="IfrException">The text has errors.</exception>
    public static OpenModel Parse(string text, ComponentTable? data = null, ModelOptions? options = null) =>
        new(
            ModelFile.Parse(
                [("model", Encoding.UTF8.GetBytes(text))],
                data,
                null,
                (options ?? new()) with
                {
                    MayBeOpen = true,
                }));

    /// <summary>Whether both are written as the same model file.</summary>
    public bool Equals(OpenModel? other) => Example.Equals(other?.Example);

    /// <inheritdoc/>
    public override int GetHashCode() => Example.GetHashCode();

    /// <summary>The same model, whose tests are paid for over a time.</summary>
    internal OpenModel Over(double time) => Example.Openings?.HasTestCosts == true ? new(Example with { Times = [time] }) : this;

    private static OpenBlock SystemOf(Model example)
    {
        var top = example.OnlyTop("designed");
        var openings = example.Openings is { } own ? own with { TimeInService = example.Times is [var only] ? only : null } : null;
        var open = top.Outcome is null ? openings?.Build() : OpenOutcome.Barriers(example with { Openings = openings });
        if (open is null && openings?.Open() is [_, ..])
            throw Refusal.Bad($"only a system, a fault tree, one of its parts or an outcome can be designed; name that with {Remedy.Tops}.");
        return open ?? top.Block;
    }
}
