using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Designs;

/// <summary>
/// A difference k·(x − y), in which k comes from what two designs share and x and y from what each has of its own.
/// Bounds on k·x and on k·y would each be as wide as k is uncertain, and their difference would have no sign.
/// </summary>
/// <param name="Whole">A system with the components of the three parts. Its inputs are those of the difference.</param>
/// <param name="Parts">The shared part, the first design's and the second's. The shared one has no unit of the others.</param>
internal sealed record Contrast(CompiledSystem Whole, ImmutableArray<CompiledSystem> Parts)
{
    /// <summary>For each part, the place of each of its components in the whole.</summary>
    private readonly int[][] places = PlacesIn(Whole, Parts);

    public static Validation<Problem, Contrast> Of(Structure whole, Structure[] parts, SolveOptions options) =>
        CompiledSystem.OfTwoDesigns([whole, .. parts], options).Map(all => new Contrast(all[0], all[1..]));

    /// <summary>
    /// x − y as x·(1 − y/x), or as y·(x/y − 1). What x and y have in common then cancels in the ratio.
    /// </summary>
    public static T Difference<T>(T x, T y, T ratio)
        where T : IReal<T>
    {
        var (least, greatest) = T.RangeOf(ratio);
        var isUsable = !T.RangeOf(x).IsPoint && least > 0 && greatest.IsFinite;
        return !isUsable ? x - y
            : least * greatest <= 1 ? x * (1 - ratio)
            : y * ((1 / ratio) - 1);
    }

    /// <summary>Of something that each component of the whole has, those of one part's components.</summary>
    public TItem[] Pick<TItem>(int part, TItem[] ofWhole) => Array.ConvertAll(places[part], place => ofWhole[place]);

    private static int[][] PlacesIn(CompiledSystem whole, ImmutableArray<CompiledSystem> parts)
    {
        var placeOf = whole.Components.Index().ToDictionary(each => each.Item.Name, each => each.Index);
        return [.. parts.Select(part => part.Components.Select(component => placeOf[component.Name]).ToArray())];
    }
}
