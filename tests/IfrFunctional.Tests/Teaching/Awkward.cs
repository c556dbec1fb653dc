namespace IfrFunctional.Tests.Teaching;

/// <summary>A name that is markup in every format.</summary>
internal static class Awkward
{
    public const string Name = "<script>alert(1)</script> & 50%_$x";

    public const string Model = $$$"""
        name: '{{{Name}}}'
        time-unit: '{{{Name}}}'
        times: [1]
        components: {'{{{Name}}}': {exponential: {rate: [0.1, 0.2, 0.4]}}, other: {reliability: 0.9}}
        system: {series: ['{{{Name}}}', other]}
        """;
}
