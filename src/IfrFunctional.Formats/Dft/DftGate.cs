using IfrFunctional.Formats.Documents;

namespace IfrFunctional.Formats.Dft;

/// <summary>A gate or a rule of a Galileo file.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Kind">Its type, as it was written.</param>
/// <param name="Chance">What follows the type after an equals sign, as in <c>pdep=0.2</c>.</param>
/// <param name="Inputs">Its inputs.</param>
internal sealed record DftGate(Word Name, Word Kind, Word? Chance, Word[] Inputs)
{
    public string Type { get; } = Kind.Text.ToLowerInvariant();

    public bool IsSpare => Type is "csp" or "wsp" or "hsp" or "spare";

    public bool IsDependency => Type is "fdep" or "pdep";

    public bool IsRule => IsDependency || Type is "seq" or "mutex";

    /// <summary>Whether a statement is a gate, and not a basic event with its attributes.</summary>
    public static bool Is(Word[] words) =>
        words is [_, var kind, .. var rest]
        && (rest is not [{ Text: "=" }, ..] || kind.Text.ToLowerInvariant() is "pdep" or "pand<" or "por<");

    public static DftGate Read(Word[] words) =>
        words switch
        {
            [var name, var kind, { Text: "=" }, .. var inputs] when kind.Text.EndsWith('<') =>
                new(name, new(kind.Place, $"{kind.Text}="), null, inputs),
            [var name, var kind, { Text: "=" }, var chance, .. var inputs] => new(name, kind, chance, inputs),
            _ => new(words[0], words[1], null, words[2..]),
        };
}
