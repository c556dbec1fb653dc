using IfrFunctional.Formats.Documents;

namespace IfrFunctional.Formats.Specs;

/// <summary>What is bound to a <see cref="Spec"/>. A table wins over the model, and a setting over both.</summary>
/// <param name="Options">The settings, the unit of bare values, and how to take an Open-PSA model.</param>
/// <param name="Data">Values of components and parameters.</param>
internal sealed record Binding(ModelOptions Options, ComponentTable? Data = null)
{
    /// <summary>The parts to analyse in place of the whole. Only they need values.</summary>
    public IReadOnlyList<string> Tops
    {
        get;
        init => field = [.. value.Select(top => Spelling.PlainSpaces(top).Trim()).Distinct()];
    } = [];

    /// <summary>The files and options of a spec with these values.</summary>
    public ModelOrigin OriginWith(Spec spec) => spec.Origin.And(Data?.Origin).With(Options).With(Tops.Select(Remedy.Tops.With));
}
