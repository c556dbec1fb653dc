using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Lowering.Plants;

/// <summary>The structure that works while a supply delivers at least an amount.</summary>
internal delegate Structure Reach(Supply supply, decimal amount);

/// <summary>What a part delivers. Each kind says, as a structure over its parts' levels, when it reaches a level of its own.</summary>
/// <param name="levels">The amounts above 0 that it may deliver, in rising order.</param>
/// <param name="parts">The supplies that it is made of.</param>
internal abstract class Supply(decimal[] levels, ImmutableArray<Supply> parts)
{
    public static Structure Always { get; } = new Constant(works: true);

    public static Structure Never { get; } = new Constant(works: false);

    public decimal[] Levels => levels;

    public decimal Most => levels.LastOrDefault();

    public ImmutableArray<Supply> Parts => parts;

    /// <summary>The written part that it stands for, if it has no supplies of its own.</summary>
    public virtual Structure? Written => null;

    /// <summary>The written units that it depends on.</summary>
    public IEnumerable<Unit> Units
    {
        get
        {
            var written = Walk.PostOrder<Supply>([this], supply => supply.Parts).Select(supply => supply.Written).OfType<Structure>();
            return Walk.PostOrder(written, part => part.Parts).OfType<Unit>();
        }
    }

    /// <summary>When it delivers at least one of its own levels.</summary>
    public abstract Structure Reaching(decimal level, Reach reach);

    /// <summary>Works when at least k parts do. Parts whose state is known are left out.</summary>
    public static Structure Vote(int k, IEnumerable<Structure> parts)
    {
        var possible = parts.Where(part => !ReferenceEquals(part, Never)).ToArray();
        ImmutableArray<Structure> open = [.. possible.Where(part => !ReferenceEquals(part, Always))];
        var needed = k - (possible.Length - open.Length);
        return needed <= 0 ? Always
            : needed > open.Length ? Never
            : open is [var only] ? only
            : new AtLeast(needed, open);
    }

    protected static Structure AllOf(params Structure[] parts) => Vote(parts.Length, parts);

    protected static Structure AnyOf(IEnumerable<Structure> parts) => Vote(1, parts);
}

/// <summary>A part that delivers one amount while it works, and else nothing.</summary>
internal sealed class AllOrNothing(Structure part, decimal amount) : Supply(amount > 0 ? [amount] : [], [])
{
    public override Structure Written => part;

    public override Structure Reaching(decimal level, Reach reach) => part;
}

/// <summary>Parts in series, which deliver the least that any of them does.</summary>
internal sealed class Least(ImmutableArray<Supply> parts) : Supply(Outputs.Least([.. parts.Select(part => part.Levels)]), parts)
{
    public static Supply Of(ImmutableArray<Supply> parts) => parts is [var only] ? only : new Least(parts);

    public override Structure Reaching(decimal level, Reach reach) => AllOf([.. Parts.Select(part => reach(part, level))]);
}

/// <summary>Parts of which it only matters how many deliver anything.</summary>
/// <param name="parts">The parts.</param>
/// <param name="amounts">What is delivered when none of them does, when one does, and so on. It never falls.</param>
internal sealed class Tally(ImmutableArray<Supply> parts, decimal[] amounts)
    : Supply([.. amounts.Where(amount => amount > 0).Distinct()], parts)
{
    public override Structure Reaching(decimal level, Reach reach) =>
        Vote(Array.IndexOf(amounts, level), Parts.Select(part => part.Levels is [var lowest, ..] ? reach(part, lowest) : Never));
}
