using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Numerics.Rounding;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Rigour;

/// <summary>The cut of a number that is given as a table of cuts.</summary>
internal static class OutwardTable
{
    public static OutwardCut CutOf(CutList alpha, CutList? beta, Level level)
    {
        var (table, value) = (level.IsAlpha ? alpha : beta ?? alpha, Outward.Read(level.Value));
        var at =
            level.IsAlpha || beta is not null ? value
            : level.Value == 1 ? 0
            : 1 - value;
        return new(EndAt(table, at, End.Lower), EndAt(table, at, End.Upper));
    }

    // Near a row, rounding leaves open on which side of it the level lies, so both sides count.
    private static WithComplement<Outward> EndAt(CutList table, Outward level, End end)
    {
        level = level.Clamped(Outward.Read(table.Levels[0]).Hull(Outward.Read(table.Levels[^1])));
        var found =
            from rows in Enumerable.Zip(table.Rows, table.Rows.Skip(1))
            let start = Outward.Read(rows.First.Level)
            let stop = Outward.Read(rows.Second.Level)
            where start.Low <= level.High && level.Low <= stop.High
            let share = Outward.Within(CutFormulas.ShareAt(start, stop, level), Bounds.ZeroToOne)
            select OutwardCut.Along(
                OutwardCut.Read(rows.First.Cut.At(end), default),
                OutwardCut.Read(rows.Second.Cut.At(end), default),
                share);
        return found.Aggregate((one, other) => new(one.Value.Hull(other.Value), one.Complement.Hull(other.Complement)));
    }
}
