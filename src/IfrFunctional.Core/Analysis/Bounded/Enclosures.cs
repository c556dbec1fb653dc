using IfrFunctional.Core.Analysis.Accelerators;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Analysis.Bounded;

/// <summary>The chance of working of a <see cref="BoundedSystem"/> whose diagram is too large.</summary>
internal static class Enclosures
{
    /// <summary>
    /// A coherent system is at its worst where all its units are, and at its best likewise. At any point, its chance of
    /// working lies between those of the two sides. So the cut lies within [lower side at the worst, upper side at the
    /// best].
    /// </summary>
    public static Validation<Problem, Number> At(BoundedSystem system, double? time, SolveOptions options)
    {
        if (options.Rigorous)
        {
            return Limit(
                $"rigorous bounds need the whole decision diagram, which cannot be built within {system.MemoryMegabytes} MB; allow more memory ({Remedy.MemoryMegabytes}), or do without them.");
        }

        var (lower, upper) = system.Sides;
        return lower
            .ChancesAt(time ?? double.PositiveInfinity, options)
            .Map(Number (chances) => new Computed(chances, cuts =>
                    {
                        var below = SideBySide.AllLevels(lower, chances, cuts, options);
                        var above = SideBySide.AllLevels(upper, chances, cuts, options);

                        // Units that share a parameter may be unable to be at their worst together.
                        var areEndsReal = Independence.Holds(new Reliability(lower, options), chances);
                        return CutTable.Of(cuts.Count, level =>
                        {
                            var enclosure = new Cut(
                                below.At(level, End.Lower),
                                above.At(level, End.Upper),
                                Provenance.Enclosure);
                            var (worstAtMost, bestAtLeast) = (above.At(level, End.Lower), below.At(level, End.Upper));
                            var isSomeAttained = areEndsReal && worstAtMost.IsBelow(bestAtLeast);
                            return enclosure.Attaining(isSomeAttained ? new Cut(worstAtMost, bestAtLeast) : Cut.Empty);
                        });
                    }));
    }
}
