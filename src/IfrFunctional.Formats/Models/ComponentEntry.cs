namespace IfrFunctional.Formats;

/// <summary>What a model file or a table says of one component, before its numbers are read. A table may fill in what the model left out.</summary>
/// <param name="Name">The component's name.</param>
/// <param name="Kind">One of <see cref="Keys.Kinds"/>, if it is known.</param>
/// <param name="Parameters">The values, by the names of <see cref="Keys.Parameters"/>.</param>
/// <param name="Count">How many units there are.</param>
/// <param name="IsBroken">True when an error has been noted that may explain a missing value.</param>
internal sealed record ComponentEntry(
    Word Name, string? Kind, IReadOnlyList<(string Name, Node Value)> Parameters, Node? Count = null, bool IsBroken = false)
{
    public static ComponentEntry Read(Word name, Node node, Findings findings)
    {
        if (node.IsBlank)
            return new(name, null, []);
        if (node is not MapNode)
        {
            findings.Error(
                node.Place, $"the component {name} is just {node}; say what that is, as in {{reliability: 0.9}} or {{exponential: {{rate: 1e-4}}}}.");
            return new(name, null, [], IsBroken: true);
        }

        var before = findings.ErrorCount;
        var fields = Fields.Of(node, $"the component {name}", Keys.Component, findings)!;
        var kind = fields.OneOf(Keys.Kinds, required: false);
        IEnumerable<(string Name, Node Value)> parameters = kind switch
        {
            null => [],
            _ when Keys.IsProbability(kind) => [(kind, fields[kind]!)],
            _ when fields[kind]!.IsBlank => [],
            _ => ParametersOf(kind, Fields.Of(fields[kind], $"'{kind}'", Keys.ParameterNames(kind), findings)),
        };
        return new(name, kind, [.. parameters.Where(parameter => !parameter.Value.IsBlank)], fields["count"], findings.ErrorCount > before);
    }

    /// <summary>Why no behaviour can be made of it, if a value is missing.</summary>
    public string? Lack() => Kind is null
        ? $"has no value; give it {Spelling.OneOf(Keys.Kinds)}"
        : Keys.Parameters(Kind).FirstOrDefault(names => Given(names).Value is null) is { } names ? $"has no {Spelling.OneOf(names)}; give one" : null;

    /// <summary>Reads the numbers. A value that is only missing makes no error here, since the component may not be needed.</summary>
    public (Behaviour? Behaviour, Consensus? Opinions) Build(Findings findings)
    {
        if (Kind is null)
            return default;
        var given = Array.ConvertAll(Keys.Parameters(Kind), Given);
        var readers = Array.ConvertAll(given, parameter => new NumberReader(findings, parameter.Name));
        var numbers = given.Select((parameter, i) => parameter.Value is null ? null : readers[i].Read(parameter.Value))
            .OfType<FuzzyNumber>().ToArray();
        if (numbers.Length < given.Length)
            return default;

        return (findings.Try(given[0].Value.Place, () => (Kind, given[^1].Name) switch
        {
            ("reliability", _) => Failure.Reliability(numbers[0]),
            ("unreliability", _) => Failure.Unreliability(numbers[0]),
            ("repairable", _) => Failure.Repairable(numbers[0], numbers[1]),
            ("exponential", var by) => Failure.Lifetime(by == "rate" ? Distributions.Exponential : Distributions.ExponentialByMean, numbers),
            ("weibull", var by) => Failure.Lifetime(by == "scale" ? Distributions.Weibull : Distributions.WeibullByCoefficient, numbers),
            ("rayleigh", var by) => Failure.Lifetime(by == "scale" ? Distributions.Rayleigh : Distributions.RayleighByCoefficient, numbers),
            _ => Failure.Lifetime(Distributions.Lognormal, numbers),
        }), readers[0].Consensus);
    }

    private static IEnumerable<(string Name, Node Value)> ParametersOf(string kind, Fields? fields) =>
        [.. Keys.Parameters(kind).Select(names => fields?.OneOf(names, required: false)).OfType<string>().Select(name => (name, fields![name]!))];

    private (string Name, Node Value) Given(string[] names) => Parameters.FirstOrDefault(parameter => names.Contains(parameter.Name));
}
