using System.Reflection;
using System.Text.RegularExpressions;
using IfrFunctional.PropertyTests;
using Xunit.Sdk;

namespace IfrFunctional.Mutation;

/// <summary>One case of a law, or of a test.</summary>
internal sealed record Check(string Name, bool IsLaw, Action Action)
{
    private static readonly string[] Projects = ["IfrFunctional.Core.Tests", "IfrFunctional.Tests"];

    // These read the source, start other programs, or take long for little of the core.
    private static readonly string[] LeftOut = [".Docs.", ".Architecture.", "Browser", "Scram", "Fuzz", "LimitTests", "LargeTree"];

    /// <summary>A law has the cases that its default run has, up to a limit. Each is drawn anew from a seed of its own.</summary>
    public static List<Check> All(Settings settings)
    {
        var random = new Random(settings.Seed);
        var laws =
            from law in Run.Laws
            where Regex.IsMatch(law.Name, settings.Laws)
            from _ in Enumerable.Range(0, Math.Min(settings.Cases, Run.Cases(law)))
            let seed = (ulong)random.NextInt64()
            select new Check(law.Name, true, () => law.Draw(seed).Check());
        var tests =
            from type in Projects.SelectMany(project => Assembly.Load(project).GetExportedTypes())
            where type.GetConstructor([]) is not null && !LeftOut.Any(type.FullName!.Contains)
            from method in type.GetMethods().Where(method => method.IsDefined(typeof(FactAttribute)) && method.ReturnType == typeof(void))
            from arguments in Rows(method)
            select new Check($"{type.Name}.{method.Name}", false, () => Invoke(type, method, arguments));
        return [.. laws, .. settings.Laws.Length > 0 ? [] : tests];
    }

    /// <summary>What went wrong, or null.</summary>
    public string? Failure()
    {
        try
        {
            Action();
            return null;
        }
        catch (Exception failure)
        {
            return failure.GetBaseException().Message;
        }
    }

    private static IEnumerable<object?[]> Rows(MethodInfo method) => method.IsDefined(typeof(TheoryAttribute))
        ? method.GetCustomAttributes<DataAttribute>().SelectMany(data => data.GetData(method))
        : [[]];

    private static void Invoke(Type type, MethodInfo method, object?[] row)
    {
        var types = Array.ConvertAll(method.GetParameters(), parameter => parameter.ParameterType);
        var arguments = Reflector.ConvertArguments(method.ResolveMethodArguments(row), types);
        var instance = Activator.CreateInstance(type);
        using (instance as IDisposable)
            method.Invoke(instance, arguments);
    }
}
