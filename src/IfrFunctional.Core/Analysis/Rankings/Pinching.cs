using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Analysis.Rankings;

/// <summary>
/// Pinches the named inputs of any formula. Where each input acts in one direction, the ends of the cut lie at two
/// corners, and a pinch only moves those. One proof of the directions serves all pinches.
/// </summary>
internal sealed class Pinching : IPinching
{
    // The searches of all pinches together may spend so many budgets. The pinches that are left get estimates.
    private const double MostBudgets = 16;

    // To solve a formula of so many inputs anew counts as one budget.
    private const double InputsPerBudget = 200;

    private readonly Number formula;
    private readonly Level level;
    private readonly SolveOptions options;
    private readonly NamedSteps steps;
    private readonly Cut[] box;
    private readonly Neighbourhood nominal;
    private readonly IMeasure directed;
    private readonly bool isDirected;
    private readonly bool isDirectedByTheorem;
    private readonly Allowance allowance = new();
    private readonly Lazy<(Neighbourhood Lower, Neighbourhood Upper, Provenance Provenance)> ends;
    private readonly Dictionary<string, Cut> known = [];

    public Pinching(Number formula, Level level, SolveOptions options)
    {
        (this.formula, this.level, this.options) = (formula, level, options);
        steps = new(formula);
        var space = steps.Space;
        var cuts = InputCuts.Prepare(space.Parameters, [level, Level.Nominal]);
        box = [.. space.Parameters.Select(parameter => cuts[parameter][0])];
        WithComplement[] middle = [.. space.Parameters.Select(parameter => cuts[parameter][1].Low)];
        nominal = new(steps, middle, options);

        directed = ProvedDirections.IfWorthwhile(space, [.. box.Zip(middle, Span)], options);
        bool HasDirections(IMeasure measure) =>
            box.Index().All(side => side.Item.IsPoint || measure.EffectOf(side.Index).HasOneDirection());
        (isDirectedByTheorem, isDirected) = (HasDirections(space), HasDirections(directed));
        ends = new(FindEnds);
        Whole = isDirected || directed is ProvedDirections ? CutAtEnds([]) : Cuts.One(formula, level);
        if (!Whole.IsExact)
            Whole = Estimate([]);
    }

    /// <summary>Where a search does not close, this is the range that it attained, and is marked.</summary>
    public Cut Whole { get; }

    /// <summary>The value of each name where the formula is greatest.</summary>
    public Func<string, WithComplement> AtUpperEnd => name => ends.Value.Upper.ValueAt(steps.PlaceOf(name));

    public (double Reduction, bool IsExact)[] Reductions(ImmutableArray<Pinch> pinches) =>
        [.. pinches.Select(CutUnder).Select(cut => (Whole.Width - cut.Width, cut.IsExact))];

    /// <summary>A component with one uncertain number is the same pinch as that number, and is not solved again.</summary>
    public Cut CutUnder(Pinch pinch)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        string[] names = [.. pinch.Names.Value.Where(name => Uncertain(name).Any()).Order(StringComparer.Ordinal)];
        var key = string.Join('\n', names);
        if (!known.TryGetValue(key, out var cut))
            known[key] = cut = names.Length == 0 ? Whole : Solve(names);
        return cut;
    }

    /// <summary>A number from a cut to its nominal value: a direction that holds for it holds under any pinch.</summary>
    private static Number Span(Cut cut, WithComplement middle) =>
        new Computed([], cuts => CutTable.Of(cuts.Count, i => cuts.Levels[i].IsAlpha ? new(middle, middle) : cut));

    private IEnumerable<int> Uncertain(string name) => steps.ParametersUnder(name).Where(input => !box[input].IsPoint);

    private Cut Solve(string[] names)
    {
        var held = names.ToDictionary(steps.PlaceOf, name => nominal.ValueAt(steps.PlaceOf(name)));

        // To hold a formula while its parameters go on acting elsewhere changes the function, which voids a proof.
        var isWithinBox = names.SelectMany(steps.NamesUnder).All(name => names.Contains(name) || !Uncertain(name).Any());
        if (isDirectedByTheorem || (isDirected && isWithinBox))
            return CutAtEnds(held);
        if (!Whole.IsExact || allowance.Spent > MostBudgets * options.SearchEffort)
            return Estimate(held);

        var cut = isWithinBox && directed is ProvedDirections ? WithinBox(names) : Anew(held);
        return cut.IsExact ? cut : Estimate(held);
    }

    private Cut WithinBox(string[] names)
    {
        Cut[] pinched = [.. box];
        foreach (var input in names.SelectMany(Uncertain))
            pinched[input] = new(nominal.Point[input], nominal.Point[input]);
        return ExtensionPrinciple.Range(directed, pinched, new(options, allowance));
    }

    private Cut Anew(Dictionary<int, WithComplement> held)
    {
        allowance.Spend(box.Length / InputsPerBudget);
        var pinched = NamedParameters.Replacing([formula], name =>
            held.TryGetValue(steps.PlaceOf(name), out var value) ? Trapezoidal.Point(value) : null);
        return InputCuts.Evaluate(pinched[0], [level], allowance)[0];
    }

    /// <summary>The other inputs stay where they gave the ends of the whole cut.</summary>
    private Cut CutAtEnds(Dictionary<int, WithComplement> held) =>
        new(ends.Value.Lower.ValueWith(held), ends.Value.Upper.ValueWith(held), ends.Value.Provenance);

    private Cut Estimate(Dictionary<int, WithComplement> held)
    {
        var cut = CutAtEnds(held);
        return new(cut.Low, cut.High, Provenance.Enclosure);
    }

    private (Neighbourhood, Neighbourhood, Provenance) FindEnds()
    {
        var search = new RangeSearch(options, new Allowance());
        var lower = ExtensionPrinciple.EndOfRange(directed, box, End.Lower, search);
        var upper = ExtensionPrinciple.EndOfRange(directed, box, End.Upper, search);
        var ofInputs = box.Aggregate(Provenance.Direct, (sofar, side) => sofar.With(side.Provenance));
        return (
            new(steps, lower.Point, options) { Reaching = nominal },
            new(steps, upper.Point, options) { Reaching = nominal },
            ofInputs.With(lower.Provenance).With(upper.Provenance));
    }
}
