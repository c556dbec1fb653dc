using System.Text.RegularExpressions;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Lifetimes.Written;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats.Models.Formulas;

namespace IfrFunctional.Formats.Yaml;

/// <summary>Writes numbers, and the section of the parameters that they name.</summary>
internal sealed partial class NumberLines
{
    private readonly Dictionary<string, (string Written, Number Value)> named = [];
    private readonly HashSet<string> taken = [];
    private readonly List<(string Name, string Value)> parameters = [];

    public NumberLines(IEnumerable<Number> numbers) => Declare(numbers);

    public IEnumerable<string> Section() => Scalar.Section("parameters", parameters);

    public string Text(Number number, string owner) =>
        NumberSource.Of(number, name => named[name].Written) switch
        {
            null => throw ComponentLines.Unwritable(owner, "a number that a function or a measure computes"),
            ['{', ..] table => table,
            var text => Scalar.Of(text),
        };

    /// <summary>A life's formula. Each input is one value however often it occurs, so one without a name gets one.</summary>
    public string Text(WrittenLife life, IReadOnlyList<Number> inputs, string owner)
    {
        string NameOf(Number used, int input)
        {
            var (wanted, value) = life.Given(input, used);
            if (value is Core.Parameters.Formula { Name: { } name })
                return named[name].Written;

            var fresh = Scalar.Fresh(Usable(wanted), taken);
            parameters.Add((fresh, Text(value, owner)));
            return fresh;
        }

        string[] names = [.. inputs.Select(NameOf)];
        return Scalar.Of(life.Formula.Text(input => names[input]) ?? throw ComponentLines.Unwritable(owner, "too long a formula"));
    }

    /// <summary>Adds the parameters that some numbers name, as far as they are new.</summary>
    public void Declare(IEnumerable<Number> numbers)
    {
        foreach (var (name, value) in NamedParameters.In(numbers))
        {
            if (named.TryGetValue(name, out var known))
            {
                if (!known.Value.Equals(value))
                    throw Refusal.Bad($"'{name}' names two different parameters; give each its own name.");
                continue;
            }

            named[name] = (Scalar.Fresh(Usable(name), taken), value);
            parameters.Add((named[name].Written, Text(value, name)));
        }
    }

    // In a formula a name has only letters, digits and _, and is no unit or function.
    private static string Usable(string name)
    {
        var plain = Unusable().Replace(name, "_");
        return ParameterSet.CanName(plain) ? plain : $"value_{plain}";
    }

    [GeneratedRegex(@"[^\p{L}\p{Nd}_]+")]
    private static partial Regex Unusable();
}
