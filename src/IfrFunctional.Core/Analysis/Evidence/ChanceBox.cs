using IfrFunctional.Core.Engine.Diagrams;
using IfrFunctional.Core.Engine.Diagrams.Ratios;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Analysis.Evidence;

/// <summary>
/// The cuts of the units' chances at one level, with all that the contests at that level have in common.
/// Here each unit varies on its own.
/// </summary>
internal sealed class ChanceBox
{
    private readonly Diagram diagram;
    private readonly Cut[] units;
    private readonly SolveOptions options;
    private readonly Lazy<Cut[]> modules;
    private readonly Lazy<Odds[]> atMiddle;

    /// <param name="diagram">The evidence.</param>
    /// <param name="units">The chance that each unit works.</param>
    /// <param name="options">The budgets.</param>
    public ChanceBox(Diagram diagram, Cut[] units, SolveOptions options)
    {
        (this.diagram, this.units, this.options) = (diagram, units, options);
        IsPoint = Array.TrueForAll(units, unit => unit.IsPoint);
        Provenance = units.Aggregate(Provenance.Direct, (sofar, unit) => sofar.With(unit.Provenance));
        modules = new(InnerModules);
        atMiddle = new(() => PosteriorsAt(diagram, Array.ConvertAll(units, Middle)));
    }

    public bool IsPoint { get; }

    /// <summary>How the least precise of the units' cuts was found.</summary>
    public Provenance Provenance { get; }

    public IReadOnlyList<Cut> Units => units;

    /// <summary>For each unit, the odds that it has failed, at the middle of the box.</summary>
    public Odds[] AtMiddle => atMiddle.Value;

    public static WithComplement Middle(Cut cut) => WithComplement.Midpoint(cut.Low, cut.High);

    /// <summary>For each unit, P(it has failed, and the evidence) against P(it works, and the evidence).</summary>
    public static Odds[] PosteriorsAt(Diagram diagram, WithComplement[] units)
    {
        var chances = Array.ConvertAll(units, unit => new Chances<double>(unit.Value, unit.Complement));
        var given = Conditionals.Of(diagram, chances).Units;
        static Odds Bayes(Chances<double> unit, Conditional evidence) =>
            new(unit.Fails * evidence.IfFails.Fails, unit.Works * evidence.IfWorks.Fails);
        return [.. chances.Zip(given, Bayes)];
    }

    /// <summary>The chance that a variable is true.</summary>
    public Cut RangeOf(Input input) => input.IsUnit ? units[input.Index] : modules.Value[input.Index];

    /// <summary>The range of the evidence's chance in one state of a contest.</summary>
    public Cut Likelihood(Contest contest, bool inFirst)
    {
        var fixedUnits = contest.Units;
        Cut Given(int unit) =>
            !fixedUnits.Contains(unit) ? units[unit]
            : contest.Works(unit, inFirst) ? new(WithComplement.One, WithComplement.One)
            : new(WithComplement.Zero, WithComplement.Zero);

        return RangeOf(diagram, Given, options with { SearchEffort = 0 }).Complement();
    }

    private static Cut RangeOf(Diagram diagram, Func<int, Cut> unit, SolveOptions options) =>
        Ranges.Of(diagram, 1, (index, works, fails) => CutTable.Write(unit(index), 0, works, fails), options)[0];

    // The outermost module is opened for every contest, so its own range is never needed.
    private Cut[] InnerModules() =>
        Shannon.Fold(diagram, unit => units[unit], (index, inputs) =>
        {
            if (index == diagram.Modules.Length - 1)
                return Cut.Empty;

            var module = diagram.Modules[index];
            var alone = module with { Inputs = [.. module.Inputs.Select((input, place) => new Input(IsUnit: true, place, input.Sign))] };
            var range = RangeOf(new([alone]), place => inputs[place], options);
            return new Cut(range.Low, range.High, inputs.Aggregate(range.Provenance, (sofar, input) => sofar.With(input.Provenance)));
        });
}
