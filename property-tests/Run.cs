using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using FsCheck;
using FsCheck.Fluent;
using FsCheck.Xunit;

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
    public static IReadOnlyList<Law> Laws { get; } =
    [
        .. LawBook.All,
        .. from type in typeof(Run).Assembly.GetTypes()
           from property in type.GetProperties(BindingFlags.Public | BindingFlags.Static)
           where property.PropertyType == typeof(Law)
           orderby property.Name
           select (Law)property.GetValue(null)!,
    ];

    public static Law Named(string name) => Laws.Single(law => law.Name == name);

    public static Property Of(Law law) => law.ToProperty().Label(FormattableString.Invariant(
        $"Replay: IFR_LAWS={Length} IFR_LAWS_SEED={Seed} dotnet test property-tests --filter Theorems.{law.Name}"));
}

/// <summary>An FsCheck property that takes its title and its count of cases from the law that it is named after.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class TheoremAttribute : PropertyAttribute
{
    public TheoremAttribute([CallerMemberName] string name = "")
    {
        var (law, seed) = (Run.Named(name), new Rnd(Run.Seed));
        (DisplayName, MaxTest, Replay) = (law.ToString(), Run.Cases(law), FormattableString.Invariant($"({seed.Seed},{seed.Gamma})"));
    }
}
