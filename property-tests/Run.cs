using System.Globalization;
using System.Reflection;

namespace IfrFunctional.PropertyTests;

/// <summary>How hard the laws are tried. IFR_LAWS=long gives a fresh seed and a long run; IFR_LAWS_SEED replays a seed.</summary>
internal static class Run
{
    private static readonly string Length = Environment.GetEnvironmentVariable("IFR_LAWS") ?? "";

    public static ulong Seed { get; } = Environment.GetEnvironmentVariable("IFR_LAWS_SEED") is { Length: > 0 } given
        ? ulong.Parse(given, CultureInfo.InvariantCulture)
        : Length == "long" ? (ulong)System.Random.Shared.NextInt64() : 1;

    public static int Cases(Law law) => Length switch
    {
        "" => Math.Max(12, 300 / law.Cost),
        "long" => 100_000 / law.Cost,
        _ => throw new InvalidOperationException($"IFR_LAWS is '{Length}'; set it to 'long', or leave it unset."),
    };

    /// <summary>The package's laws, and those of the core's internals.</summary>
    public static IReadOnlyList<Law> Laws { get; } = [.. LawBook.All, .. DeclaredIn(typeof(Run).Assembly)];

    public static IEnumerable<Law> DeclaredIn(Assembly assembly) =>
        from type in assembly.GetTypes()
        from property in type.GetProperties(BindingFlags.Public | BindingFlags.Static)
        where property.PropertyType == typeof(Law)
        orderby property.Name
        select (Law)property.GetValue(null)!;

    public static Law Named(string name) => Laws.Single(law => law.Name == name);

    public static string Replay(Law law) => FormattableString.Invariant(
        $"IFR_LAWS={Length} IFR_LAWS_SEED={Seed} dotnet test property-tests --filter DisplayName~{law.Name}");
}
