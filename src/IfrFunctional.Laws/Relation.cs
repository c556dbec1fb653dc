namespace IfrFunctional.Laws;

/// <summary>
/// What a law says of one case, as <c>Law.Equal</c>, <c>Law.Inside</c> and <c>Law.AtMost</c> state it.
/// Fuzzy numbers stand in a relation when their cuts do at every level, so each case is tried at a random one.
/// </summary>
public sealed class Relation
{
    private readonly Action<Depth> check;

    internal Relation(Action<Depth> check) => this.check = check;

    /// <summary>Both hold.</summary>
    public static Relation operator &(Relation first, Relation second) => Law.All([first, second]);

    internal void CheckAt(Depth depth) => check(depth);
}
