namespace IfrFunctional.Formats.Specs;

/// <summary>
/// A model as its files give it, before any table or setting is laid over it. It is parsed once, and bound any number
/// of times.
/// </summary>
internal abstract record Spec
{
    /// <summary>The files that it was read from.</summary>
    public ModelOrigin Origin { get; init; } = ModelOrigin.None;

    /// <summary>The model that it describes with these values.</summary>
    /// <exception cref="IfrException">Every error in the files and the values, each with its place.</exception>
    public abstract Model Bind(Binding binding);
}
