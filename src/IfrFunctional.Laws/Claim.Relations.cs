using System.Runtime.CompilerServices;
using IfrFunctional.Laws.Cases;

namespace IfrFunctional.Laws;

public sealed partial record Claim
{
    /// <summary>
    /// The law that a relation holds in every case.
    /// <paramref name="branches"/> says which of the <see cref="Branches"/> a case meets.
    /// </summary>
    public Law ForAll<T>(
        Arbitrary<T> cases,
        Func<T, Relation> relation,
        Func<T, IEnumerable<string>>? branches = null,
        [CallerMemberName] string name = "") =>
        Over(
            cases.With(Arbitraries.Depths),
            check: drawn => relation(drawn.Item1).CheckAt(drawn.Item2),
            show: drawn => Shown.Case(drawn.Item1),
            branches: drawn => branches?.Invoke(drawn.Item1) ?? [],
            name);

    /// <summary>The law that a relation holds for every pair of cases.</summary>
    public Law ForAll<T1, T2>(
        Arbitrary<T1> first,
        Arbitrary<T2> second,
        Func<T1, T2, Relation> relation,
        [CallerMemberName] string name = "") =>
        ForAll(first.With(second), all => relation(all.Item1, all.Item2), name: name);

    /// <summary>The law that a relation holds for every three cases.</summary>
    public Law ForAll<T1, T2, T3>(
        Arbitrary<T1> first,
        Arbitrary<T2> second,
        Arbitrary<T3> third,
        Func<T1, T2, T3, Relation> relation,
        [CallerMemberName] string name = "") =>
        ForAll(first.With(second), third, (pair, last) => relation(pair.Item1, pair.Item2, last), name);

    /// <summary>The law that a relation holds for every four cases.</summary>
    public Law ForAll<T1, T2, T3, T4>(
        Arbitrary<T1> first,
        Arbitrary<T2> second,
        Arbitrary<T3> third,
        Arbitrary<T4> fourth,
        Func<T1, T2, T3, T4, Relation> relation,
        [CallerMemberName] string name = "") =>
        ForAll(
            first.With(second),
            third,
            fourth,
            (pair, next, last) => relation(pair.Item1, pair.Item2, next, last),
            name);
}
