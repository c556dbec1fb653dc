using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Structures;

/// <summary>
/// A part whose state depends on the order of failures or on chance, and not only on which units have failed.
/// Compiling a structure turns each such part into units and static gates.
/// </summary>
public abstract record DynamicPart : Structure
{
    private const int MostNamesShown = 4;

    private protected DynamicPart(ImmutableArray<Structure> parts, Tag tag)
        : base(parts) => Tag = tag;

    /// <summary>Its kind and its first parts, such as <c>standby(main, spare)</c>. Copies have the same.</summary>
    public string Label => Tag.Label;

    /// <summary>The numbers that belong to it and to none of its units, under names such as <c>spare.dormancy</c>.</summary>
    public virtual ImmutableArray<NamedParameter> Numbers => [];

    internal Tag Tag { get; init; }

    /// <summary>Whether both are built alike, wherever they were written.</summary>
    public virtual bool Equals(DynamicPart? other) => base.Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => base.GetHashCode();

    /// <summary>The same part with another value for each of its <see cref="Numbers"/>.</summary>
    internal virtual DynamicPart WithNumbers(Func<NamedParameter, Number> change) => this;

    /// <summary>A problem that begins with this part's name, at the place where it was written.</summary>
    internal Problem Naming(Problem problem) =>
        problem with
        {
            Message = $"'{Tag.Name ?? Label + Tag.Copy}' {problem.Message}",
            Place = Tag.Place,
        };

    /// <summary>Copies that are numbered from 1 go by their component's name.</summary>
    internal static Tag TagOf(string kind, ImmutableArray<Structure> parts)
    {
        static string NameOfAll(IGrouping<string, Structure> copies) =>
            copies.First() is Unit { Copy: not ("" or "#1") } first
                ? $"{first.Name}{(copies.Count() > 1 ? "…" : "")}"
                : copies.Key;

        var names = parts
            .GroupBy(part => part is Unit unit ? unit.Component.Name : part.ToString())
            .Select(NameOfAll)
            .ToArray();
        var more = names.Length > MostNamesShown ? ", …" : "";
        return new($"{kind}({string.Join(", ", names.Take(MostNamesShown))}{more})");
    }
}

/// <summary>What messages and helper units call a dynamic part.</summary>
/// <param name="Label">Its kind and its first parts.</param>
internal sealed record Tag(string Label)
{
    /// <summary>Its number, if it is a copy, as in <c>#2</c>.</summary>
    public string Copy { get; init; } = "";

    /// <summary>The name that its author gave it.</summary>
    public string? Name { get; init; }

    /// <summary>Where it was written.</summary>
    public string? Place { get; init; }
}
