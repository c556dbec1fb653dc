using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;
using IfrFunctional.Tests.Docs;

namespace IfrFunctional.Tests.Architecture;

/// <summary>What is public is what the manual shows, and what that needs.</summary>
public class PublicSurfaceTests
{
    private const BindingFlags Own = BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    private static readonly Type[] Types =
    [
        .. new[] { "IfrFunctional.Core", "IfrFunctional", "IfrFunctional.Formats", "IfrFunctional.Reports" }
            .SelectMany(name => Assembly.Load(name).GetExportedTypes()),
    ];

    // The names in the code of the manual and of the examples. The pages for maintainers do not count.
    private static readonly HashSet<string> Shown =
    [
        .. Page.All.Where(page => !Regex.IsMatch(page, "architecture|changelog"))
            .SelectMany(page => Regex.Matches(File.ReadAllText(Repository.PathOf(page)), "```.*?```|`[^`\n]+`", RegexOptions.Singleline))
            .Select(code => code.Value).Where(code => !Regex.IsMatch(code, "^```(?!csharp|fsharp)"))
            .Concat(ExampleProgram.All.Select(program => File.ReadAllText(Repository.PathOf(program))))
            .SelectMany(code => Regex.Matches(code, @"\w+")).Select(word => word.Value),
    ];

    [Fact]
    public void A_public_type_is_in_the_manual_or_is_needed_by_one_that_is()
    {
        static bool IsShown(Type type) => Shown.Contains(type.Name) || Methods(type).Any(method => method.IsDefined(typeof(ExtensionAttribute)) && Shown.Contains(method.Name));

        var needed = new HashSet<Type>();
        var pending = new Stack<Type>(Types.Where(IsShown));
        while (pending.TryPop(out var type))
        {
            Type[] next = [.. type.GenericTypeArguments, .. type.IsConstructedGenericType ? [type.GetGenericTypeDefinition()] : Types.Contains(type) ? Needs(type) : []];
            foreach (var other in next.Append(type.GetElementType()).OfType<Type>().Where(_ => !needed.Contains(type)).ToArray())
                pending.Push(other);
            needed.Add(type);
        }

        None(Types.Except(needed).Select(type => type.Name));
    }

    [Fact]
    public void A_public_method_is_in_the_manual() => None(
        Types.Where(type => !type.IsInterface).SelectMany(Methods).Where(method => !Shown.Contains(method.Name))
            .Select(method => $"{method.DeclaringType!.Name}.{method.Name}"));

    // The serializer writes a tuple as {}.
    [Fact]
    public void No_public_value_loses_a_tuple_in_JSON()
    {
        static bool HasTuple(Type type) => type.IsAssignableTo(typeof(ITuple)) || type.GenericTypeArguments.Any(HasTuple);

        None(
            from type in Types
            where type is not { IsAbstract: true, IsSealed: true } && !type.IsDefined(typeof(JsonConverterAttribute), inherit: false)
            from property in type.GetProperties(Own)
            where HasTuple(property.PropertyType) && !property.IsDefined(typeof(JsonConverterAttribute))
            select $"{type.Name}.{property.Name}");
    }

    // Accessors, operators, overrides and what the compiler or an interface asks for come with their type.
    private static IEnumerable<MethodInfo> Methods(Type type) => type.GetMethods(Own).Where(method =>
        !method.IsSpecialName && !method.IsFinal && method.GetBaseDefinition() == method && !method.IsDefined(typeof(CompilerGeneratedAttribute))
        && method.Name is not ("Equals" or "ToString" or "Deconstruct"));

    private static IEnumerable<Type> Needs(Type type)
    {
        var calls = type.GetMethods(Own).Where(method => !Methods(type).Contains(method) || Shown.Contains(method.Name) || type.IsInterface);
        var converters = type.GetMembers(Own).Append(type).Select(member => member.GetCustomAttribute<JsonConverterAttribute>()?.ConverterType);
        return calls.Select(method => method.ReturnType)
            .Concat(calls.Concat<MethodBase>(type.GetConstructors()).SelectMany(call => call.GetParameters()).Select(parameter => parameter.ParameterType))
            .Concat(type.GetInterfaces()).Concat(converters).Append(type.BaseType).OfType<Type>();
    }

    private static void None(IEnumerable<string> names) => Assert.True(!names.Any(), string.Join(' ', names.Distinct().Order()));
}
