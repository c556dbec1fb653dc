using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using IfrFunctional.Core.Engine.Diagrams.Ratios;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;
using LanguageExt;

namespace IfrFunctional.Core.Analysis.Evidence;

/// <summary>
/// The chance that each unit of a system has failed, given that the system has, at one time.
/// A cut is the range of the whole ratio, over the values of the inputs at which the system can have failed.
/// </summary>
internal sealed class Posteriors
{
    // The causes of one diagnosis are cut at the same few levels, and a grade asks for ever new ones.
    private const int MostLevelsKept = 64;

    // Most searches over tied inputs close, or meet the bound from the corners, within this share of their budget.
    private const double FirstTry = 0.02;

    // Such a search is not begun unless it can afford so many operations for each node: some ten boxes.
    private const double LeastWorkPerNode = 100;

    // A value that is attained and a bound agree when they are this close, as a share of the smaller side.
    private const double Promised = 2e-7;

    private readonly ImmutableArray<Number> chances;
    private readonly SolveOptions options;
    private readonly ConcurrentDictionary<Level, ChanceBox> boxes = new();

    private Posteriors(CompiledSystem system, ImmutableArray<Number> chances, SolveOptions options)
    {
        (System, this.chances, this.options) = (system, chances, options);
        var outer = BoxAt(Level.Beta(1)).Units;
        bool IsUncertainCopy(int component, int unit) => system.UnitCounts[component] > 1 && !outer[unit].IsPoint;
        var hasUncertainCopies = system.ComponentOf.Where(IsUncertainCopy).Any();
        IsTied = hasUncertainCopies || !Independence.Holds(new PosteriorShare(system, new(0), default), chances);
    }

    public CompiledSystem System { get; }

    /// <summary>True where one uncertain value moves several units, so that an end need not lie at a corner.</summary>
    public bool IsTied { get; }

    /// <summary>Each unit's odds of having failed, at the nominal values. They are undefined where the evidence cannot happen.</summary>
    public Odds[] Nominal => BoxAt(Level.Nominal).AtMiddle;

    /// <summary>An infinite time is the steady state.</summary>
    public static Validation<Problem, Posteriors> Of(CompiledSystem system, double time, SolveOptions options) =>
        system.ChancesAt(time, options).Map(chances => new Posteriors(system, chances, options));

    /// <summary>The chance that a unit has failed, before the evidence.</summary>
    public Number Before(int unit) => Arithmetic.Complement(chances[System.ComponentOf[unit]]);

    /// <summary>The same given the evidence.</summary>
    /// <param name="unit">The unit.</param>
    /// <param name="effort">The share of the options' effort that its searches get.</param>
    public Number After(int unit, double effort = 1) => ShareOf(new(unit), CornerRange.Share(Nominal[unit]), effort);

    /// <summary>The share of a contest's first state, which has some value at the nominal point.</summary>
    public Number ShareOf(Contest contest, WithComplement usual, double effort)
    {
        var measure = new PosteriorShare(System, contest, usual);
        var own = options with { SearchEffort = options.SearchEffort * effort };

        // A cut that had only a share of its budget must not stand in for a later one.
        var solved = new ConditionalWeakTable<ChanceBox, StrongBox<Cut>>();
        CutTable Rule(InputCuts cuts) => CutsOf(measure, cuts, own, cuts.Allowance.Share == 1 ? solved : []);
        var hasNames = chances.Any(chance => chance is Formula);
        return hasNames ? new Formula(measure, chances, own, Rule) : new Applied(measure, chances, [], Rule);
    }

    /// <summary>
    /// The units' odds at some corners of the widest box, which are real points. A chance that a shared parameter
    /// moves keeps its nominal value, and so does one whose cut is only an enclosure.
    /// </summary>
    public Odds[][] AtSomeCorners(int count)
    {
        var (widest, nominal) = (BoxAt(Level.Beta(1)).Units, BoxAt(Level.Nominal).Units);
        var parameters = chances.SelectMany(chance => Formula.AllIn([chance])).Where(part => part.IsOneValue);
        var uses = parameters.CountBy(part => part).ToDictionary();
        bool[] isOwn = [.. chances.Select(chance => Formula.AllIn([chance]).All(part => uses.GetValueOrDefault(part) <= 1))];

        // Any corners would do, and a fixed seed makes the verdicts repeat.
        var random = new Random(1);
        Odds[] AtCorner(int _)
        {
            End[] ends = [.. chances.Select(_ => (End)random.Next(2))];
            WithComplement Chance(int component, int unit) =>
                isOwn[component] && widest[unit].IsExact ? widest[unit].At(ends[component]) : nominal[unit].Low;
            return ChanceBox.PosteriorsAt(System.Diagram, [.. System.ComponentOf.Select(Chance)]);
        }

        return [.. Enumerable.Range(0, count).Select(AtCorner)];
    }

    public ChanceBox BoxAt(Level level)
    {
        if (boxes.TryGetValue(level, out var known))
            return known;
        if (boxes.Count >= MostLevelsKept)
            boxes.Clear();

        var cuts = InputCuts.Prepare(chances, [level]);
        Cut[] components = [.. chances.Select(chance => cuts[chance][0])];
        Cut[] units = [.. System.ComponentOf.Select(component => components[component])];
        return boxes[level] = boxes.Values.FirstOrDefault(box => box.Units.SequenceEqual(units)) ?? new(System.Diagram, units, options);
    }

    private CutTable CutsOf(
        PosteriorShare measure,
        InputCuts cuts,
        SolveOptions own,
        ConditionalWeakTable<ChanceBox, StrongBox<Cut>> solved)
    {
        var corners = new CornerRange(System.Diagram, measure.Contest, own);
        Cut Over(ChanceBox box, Level level)
        {
            if (box.IsPoint && measure.Contest.Rival is null && box.AtMiddle[measure.Contest.Unit] is { IsDefined: true } odds)
                return new(CornerRange.Share(odds), CornerRange.Share(odds), box.Provenance);

            var apart = corners.Over(box, cuts.Allowance);
            return IsTied && !apart.IsPoint ? Tied(measure, apart, level, own, cuts.Allowance) : apart;
        }

        return CutTable.Of(cuts.Count, place =>
            solved.GetValue(BoxAt(cuts.Levels[place]), box => new(Over(box, cuts.Levels[place]))).Value);
    }

    /// <summary>The general search. Letting each unit vary on its own has given a bound, which it often attains.</summary>
    private Cut Tied(PosteriorShare measure, Cut apart, Level level, SolveOptions own, Allowance allowance)
    {
        Cut With(double effort)
        {
            var number = ExtensionPrinciple.Apply(measure, chances, own with { SearchEffort = effort, ShareForProof = 0 });
            var searched = InputCuts.Evaluate(number, [level], allowance)[0];
            return searched.IsExact ? searched : Narrowed(searched, apart);
        }

        var whole = own.SearchEffort;
        if (whole * RangeSearch.Budget < LeastWorkPerNode * System.Diagram.Size)
            return new(apart.Low, apart.High, Provenance.Enclosure);

        var first = With(Math.Min(whole, FirstTry));
        return first.IsExact || whole <= FirstTry ? first : With(whole);
    }

    private static Cut Narrowed(Cut enclosure, Cut bound)
    {
        static bool Meets(WithComplement reached, WithComplement limit) =>
            WithComplement.Distance(reached, limit) <= Promised * Math.Min(reached.Value, reached.Complement);

        var (low, high) = (bound.Clamp(enclosure.Low), bound.Clamp(enclosure.High));
        var attained = enclosure.Attained;
        return !attained.IsEmpty && Meets(attained.Low, low) && Meets(attained.High, high)
            ? new(attained.Low, attained.High, Provenance.Searched)
            : new Cut(low, high, Provenance.Enclosure).Attaining(attained);
    }
}
