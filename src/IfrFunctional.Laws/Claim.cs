using System.Runtime.CompilerServices;
using IfrFunctional.Laws.Cases;

namespace IfrFunctional.Laws;

/// <summary>
/// What a law says. <c>ForAll</c> adds its cases, and names it after the member that holds it. It takes the
/// <see cref="Relation"/> that holds in each case, or else a check that fails by throwing, as the comparisons of
/// <see cref="Tolerance"/> and any framework's assertions do.
/// </summary>
/// <param name="Statement">The law in words, with its conditions.</param>
/// <param name="Formula">The law in symbols.</param>
/// <param name="Source">Where a paper states it.</param>
public sealed partial record Claim(string Statement, string Formula, string? Source = null)
{
    internal const string BalouiJamkhaneh = "Baloui Jamkhaneh 2017";
    internal const string MahapatraRoy = "Mahapatra and Roy 2009";
    internal const string KumarKumarKumari = "Kumar, Kumar and Kumari 2020";
    internal const string KumarBajaj = "Kumar and Bajaj";

    /// <summary>Roughly how much slower one case is than one of a quick law, from 1 up.</summary>
    public int Cost
    {
        get;
        init =>
            field =
                value >= 1
                    ? value
                    : throw new ArgumentOutOfRangeException(nameof(Cost), value, "Give a cost of 1 or more.");
    } = 1;

    /// <summary>The kinds of case that the check must meet.</summary>
    public IReadOnlyList<string> Branches { get; init; } = [];

    /// <summary>
    /// The law that a check passes on every case.
    /// <paramref name="branches"/> says which of the <see cref="Branches"/> a case meets.
    /// </summary>
    public Law ForAll<T>(
        Arbitrary<T> cases,
        Action<T> check,
        Func<T, IEnumerable<string>>? branches = null,
        [CallerMemberName] string name = "") =>
        Over(cases, check, show: value => Shown.Case(value), branches ?? (_ => []), name);

    /// <summary>The law that a check passes on every pair of cases.</summary>
    public Law ForAll<T1, T2>(
        Arbitrary<T1> first,
        Arbitrary<T2> second,
        Action<T1, T2> check,
        [CallerMemberName] string name = "") => ForAll(first.With(second), all => check(all.Item1, all.Item2), name: name);

    /// <summary>The law that a check passes on every three cases.</summary>
    public Law ForAll<T1, T2, T3>(
        Arbitrary<T1> first,
        Arbitrary<T2> second,
        Arbitrary<T3> third,
        Action<T1, T2, T3> check,
        [CallerMemberName] string name = "") => ForAll(first.With(second), third, (pair, last) => check(pair.Item1, pair.Item2, last), name);

    /// <summary>The law that a check passes on every four cases.</summary>
    public Law ForAll<T1, T2, T3, T4>(
        Arbitrary<T1> first,
        Arbitrary<T2> second,
        Arbitrary<T3> third,
        Arbitrary<T4> fourth,
        Action<T1, T2, T3, T4> check,
        [CallerMemberName] string name = "") =>
        ForAll(
            first.With(second),
            third,
            fourth,
            (pair, next, last) => check(pair.Item1, pair.Item2, next, last),
            name);

    private Law Over<T>(
        Arbitrary<T> cases,
        Action<T> check,
        Func<T, string> show,
        Func<T, IEnumerable<string>> branches,
        string name)
    {
        Trial Of(T value) =>
            new(() => check(value), () => show(value), () => branches(value), () => cases.Shrinker(value).Select(Of));
        return new(name, this, Arb.From(cases.Generator.Select(Of), trial => trial.Smaller()));
    }
}
