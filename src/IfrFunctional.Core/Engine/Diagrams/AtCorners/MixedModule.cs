using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Engine.Diagrams.AtCorners;

/// <summary>
/// The ranges of a module with inputs that act both ways. All lanes first get a quick enclosure and a guessed corner.
/// Where those differ, a search draws them together, as far as its budget goes. Work is counted in nodes × boxes.
/// </summary>
internal sealed class MixedModule
{
    // A search over at most this many inputs usually closes, so it gets the work to do so.
    private const int FewInputs = 24;
    private const double WorkToCloseFew = 1e7;

    // A search over more closes at once or not at all.
    private const double WorkToCloseMany = 1e5;

    // It gets this much while an end is further from its attained value than the share below of the attained width.
    private const double WorkToTighten = 2e6;
    private const double TightShare = 0.05;

    // So few inputs have so few corners that all may be tried, however large the diagram.
    private const int TinyInputs = 4;
    private const int BoxesForTiny = 32;

    // A search that cannot afford this many boxes is not begun.
    private const int FewestBoxes = 16;

    private readonly Module module;
    private readonly ChanceRows inputs;
    private readonly SolveOptions options;
    private readonly ChanceRows bounds;
    private readonly ChanceRows attained;
    private readonly CornerTable corners;
    private IntervalPass? plainPass;
    private IntervalPass? factoredPass;

    private MixedModule(Module module, ChanceRows inputs, int cuts, SolveOptions options)
    {
        this.module = module;
        this.inputs = inputs;
        this.options = options;
        bounds = Relaxation.Of(module, inputs, options.Cancellation);
        corners = new(module, inputs, cuts);
        attained = corners.Evaluate(module, inputs, options.Cancellation);
    }

    /// <summary>The module's ranges. How each cut was found is added to <paramref name="provenances"/>.</summary>
    public static ModuleRanges Solve(Module module, ModuleRanges inputs, Provenance[] provenances, SolveOptions options)
    {
        var mixed = new MixedModule(module, inputs.Bounds, provenances.Length, options);
        var isExact = true;
        for (var cut = 0; cut < provenances.Length; cut++)
        {
            var provenance = mixed.Narrow(cut);
            provenances[cut] = provenances[cut].With(provenance);
            isExact &= provenance != Provenance.Enclosure;
        }

        if (inputs.Attained is null && !isExact)
            return new(mixed.bounds, mixed.attained);

        // A corner of the inputs' enclosures is no real point, but the same corner of what they attain is.
        mixed.attained.Return();
        return new(
            mixed.bounds,
            inputs.Attained is { } real ? mixed.corners.Evaluate(module, real, options.Cancellation) : null);
    }

    private static Cut CutOf(ChanceRows rows, int part, int cut) =>
        new(rows[part, Ends.Lane(cut, End.Lower)], rows[part, Ends.Lane(cut, End.Upper)]);

    /// <summary>A search always looks for a greatest chance, so for a lower end it looks at the complement.</summary>
    private static WithComplement Facing(End end, WithComplement chance) => end == End.Upper ? chance : chance.Swapped;

    private Provenance Narrow(int cut)
    {
        Cut[] ranges = [.. module.Inputs.Select((_, input) => CutOf(inputs, input, cut))];
        var open = module.Inputs.Where((input, i) => input.Sign == Sign.Both && !ranges[i].IsPoint).Count();
        var (lower, upper) = (Ends.Lane(cut, End.Lower), Ends.Lane(cut, End.Upper));
        bool IsMet(int lane) => CornerSearch.Meets(attained[0, lane], bounds[0, lane]);
        if (open == 0 || (options.SearchEffort > 0 && IsMet(lower) && IsMet(upper)))
        {
            bounds.Set(0, lower, attained[0, lower]);
            bounds.Set(0, upper, attained[0, upper]);
            return Provenance.Direct;
        }

        var tightShare = TightShare / options.SearchEffort;
        var isLoose = CutOf(bounds, 0, cut).Width > (1 + (2 * tightShare)) * CutOf(attained, 0, cut).Width;
        var factored = isLoose && open > TinyInputs ? module.Factored : null;
        var boxesPerWork = options.SearchEffort / (factored?.Size ?? module.Nodes.Length);
        var boxesToClose = boxesPerWork * (open <= FewInputs ? WorkToCloseFew : WorkToCloseMany);
        if (open <= TinyInputs)
            boxesToClose = Math.Max(boxesToClose, options.SearchEffort * BoxesForTiny);
        var mostBoxes = Math.Max(boxesToClose, isLoose ? boxesPerWork * WorkToTighten : 0);
        if (mostBoxes < Math.Min(FewestBoxes, open))
            return Provenance.Enclosure;

        var pass = factored is null ? plainPass ??= new(FactoredDiagram.Of(module)) : factoredPass ??= new(factored);
        CornerSearch Start(End end, int lane) =>
            new(module, pass, end, ranges, Facing(end, bounds[0, lane]), corners[lane]);
        var (lowest, highest) = (Start(End.Lower, lower), Start(End.Upper, upper));
        bool GoesOn(CornerSearch search)
        {
            var width = WithComplement.Distance(lowest.Attained.Swapped, highest.Attained);
            var isTight = WithComplement.Distance(search.Attained, search.Bound) <= tightShare * width;
            return search.IsWorthGoingOn && search.Boxes < (isTight ? boxesToClose : mostBoxes);
        }

        while (GoesOn(lowest) || GoesOn(highest))
        {
            options.Cancellation.ThrowIfCancellationRequested();
            if (GoesOn(lowest))
                lowest.Step();
            if (GoesOn(highest))
                highest.Step();
        }

        return Keep(lowest, lower).With(Keep(highest, upper));
    }

    private Provenance Keep(CornerSearch search, int lane)
    {
        var end = Ends.InLane(lane).End;
        corners[lane] = search.Corner;
        attained.Set(0, lane, Facing(end, search.Attained));
        bounds.Set(0, lane, Facing(end, search.IsClosed ? search.Attained : search.Bound));
        if (!search.IsClosed)
            return Provenance.Enclosure;
        return CornerSearch.Meets(search.Attained, search.Bound) && search.Boxes <= 1
            ? Provenance.Direct
            : Provenance.Searched;
    }
}
