using System.Runtime.CompilerServices;

namespace IfrFunctional.Laws;

/// <summary>What a law says. <c>ForAll</c> adds its cases and its check, and names it after the member that holds it.</summary>
internal sealed record Claim(string Statement, string Formula, string? Source = null)
{
    public const string BalouiJamkhaneh = "Baloui Jamkhaneh 2017";
    public const string MahapatraRoy = "Mahapatra and Roy 2009";
    public const string KumarKumarKumari = "Kumar, Kumar and Kumari 2020";
    public const string KumarBajaj = "Kumar and Bajaj";

    public int Cost { get; init; } = 1;

    public string[] Branches { get; init; } = [];

    public Law ForAll<T>(Arbitrary<T> cases, Action<T> check, Func<T, IEnumerable<string>>? branches = null, [CallerMemberName] string name = "")
    {
        Trial Of(T value) => new(
            () => check(value), () => Shown.Case(value), () => branches?.Invoke(value) ?? [], () => cases.Shrinker(value).Select(Of));
        return new(name, this, Arb.From(cases.Generator.Select(Of), trial => trial.Smaller()));
    }

    public Law ForAll<T1, T2>(Arbitrary<T1> first, Arbitrary<T2> second, Action<T1, T2> check, [CallerMemberName] string name = "") =>
        ForAll(first.With(second), all => check(all.Item1, all.Item2), name: name);

    public Law ForAll<T1, T2, T3>(
        Arbitrary<T1> first, Arbitrary<T2> second, Arbitrary<T3> third, Action<T1, T2, T3> check, [CallerMemberName] string name = "") =>
        ForAll(first.With(second), third, (pair, last) => check(pair.Item1, pair.Item2, last), name);

    public Law ForAll<T1, T2, T3, T4>(
        Arbitrary<T1> first, Arbitrary<T2> second, Arbitrary<T3> third, Arbitrary<T4> fourth, Action<T1, T2, T3, T4> check, [CallerMemberName] string name = "") =>
        ForAll(first.With(second), third, fourth, (pair, next, last) => check(pair.Item1, pair.Item2, next, last), name);
}

/// <summary>One case of a law, with its type hidden.</summary>
internal sealed record Trial(Action Check, Func<string> Show, Func<IEnumerable<string>> Branches, Func<IEnumerable<Trial>> Smaller)
{
    /// <summary>What went wrong, or null. Every case is valid input, so a refusal or a crash breaks the law too.</summary>
    public string? Violation()
    {
        try
        {
            Check();
            return null;
        }
        catch (Exception exception)
        {
            return exception is ViolationException ? exception.Message : $"it throws {exception.GetType().Name}: {exception.Message}";
        }
    }

    public override string ToString() => Show();
}
