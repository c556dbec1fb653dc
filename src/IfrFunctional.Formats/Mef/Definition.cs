using IfrFunctional.Formats.Mef.Files;

namespace IfrFunctional.Formats.Mef;

internal enum Kind
{
    Gate,
    BasicEvent,
    HouseEvent,
    Parameter,
    Group,
}

/// <summary>Something that a model defines.</summary>
/// <param name="kind">What it is.</param>
/// <param name="name">Its own name if it is public, and its whole path if it is private.</param>
/// <param name="scope">
/// The path of the tree or component that it stands in, with a closing dot; empty outside any.
/// </param>
/// <param name="element">Where it is written.</param>
internal sealed class Definition(Kind kind, string name, string scope, Element element)
{
    public Kind Kind => kind;

    public string Name => name;

    public string Scope => scope;

    public Element Element => element;

    /// <summary>The common-cause group that defines this basic event, if one does.</summary>
    public Definition? Group { get; init; }

    /// <summary>The definition that this one stands in for, if it comes from a set instruction.</summary>
    public Definition? Replaced { get; init; }

    /// <summary>The definition that the model's references name.</summary>
    public Definition Original => field ??= Replaced?.Original ?? this;

    public static string Noun(Kind kind) =>
        kind switch
        {
            Kind.Gate => "gate",
            Kind.BasicEvent => "basic event",
            Kind.HouseEvent => "house event",
            Kind.Parameter => "parameter",
            _ => "common-cause group",
        };

    public override string ToString() => $"{Noun(kind)} '{name}'";
}
