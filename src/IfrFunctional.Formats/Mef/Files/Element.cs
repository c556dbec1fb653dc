namespace IfrFunctional.Formats.Mef.Files;

/// <summary>An XML element with its place. It is equal only to itself.</summary>
internal sealed class Element(string tag, string file, int line, (string Name, string Value)[] attributes)
{
    public string Tag => tag;

    public string File => file;

    public int Line => line;

    public string Place => FormattableString.Invariant($"{file}:{line}");

    public IReadOnlyList<(string Name, string Value)> Attributes => attributes;

    /// <summary>The text of its label, which is not among its children.</summary>
    public string? Label { get; set; }

    public List<Element> Children { get; } = [];

    public string? this[string attribute]
    {
        get
        {
            foreach (var (name, value) in attributes)
            {
                if (name == attribute)
                    return value;
            }

            return null;
        }
    }

    /// <summary>The value of XML Schema's boolean, or null for any other text.</summary>
    public bool? Truth =>
        this["value"] switch
        {
            "true" or "1" => true,
            "false" or "0" => false,
            _ => null,
        };

    /// <summary>It and every element in it.</summary>
    public IEnumerable<Element> WithDescendants()
    {
        var pending = new Stack<Element>([this]);
        while (pending.TryPop(out var element))
        {
            yield return element;
            for (var i = element.Children.Count - 1; i >= 0; i--)
                pending.Push(element.Children[i]);
        }
    }

    public override string ToString() => this["name"] is { } name ? $"<{tag}> '{name}'" : $"<{tag}>";
}
