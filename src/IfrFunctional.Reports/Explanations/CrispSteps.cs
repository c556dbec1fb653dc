using IfrFunctional.Core.Structures;
using IfrFunctional.Core.Tracing;
using IfrFunctional.Formats;
using static IfrFunctional.Reports.Explanations.NumberSteps;
using static IfrFunctional.Reports.Explanations.TraceSteps;

namespace IfrFunctional.Reports.Explanations;

/// <summary>A measure of a block whose inputs are all crisp, by its textbook formula. Every value in it is the library's.</summary>
internal sealed class CrispSteps(Subject subject)
{
    private const int MostTerms = 8;

    // An integral is shown by its integrand at these shares of its range, or of the mean life.
    private static readonly double[] SharesOfRange = [0, 0.2, 0.4, 0.6, 0.8, 1], SharesOfLife = [0, 0.5, 1, 2, 3, 5];

    private double? Time => subject.Result.Time;

    /// <summary>The measure's symbol, and what it is.</summary>
    public (string Symbol, string Formula) Definition => subject.Kind.Measure switch
    {
        Measure.Reliability => ("R", "R is the chance that the system has not failed."),
        Measure.Unreliability => ("Q", "Q = 1 − R is the chance that the system has failed."),
        Measure.Availability => ("A", "A is the chance that the system works."),
        Measure.Unavailability => ("Q", "Q = 1 − A is the chance that the system is down."),
        Measure.Hazard => ("h", "h = −R′/R = Σ Bᵢ·Rᵢ·hᵢ / R over the units, where Bᵢ is the chance that unit i decides whether the system works."),
        Measure.Mttf => ("MTTF", "MTTF = ∫R(t)dt over all times: the area under the reliability."),
        Measure.Between => ("P", "P(n ≤ life ≤ m) = R(n) − R(m), with the same inputs in both terms."),
        Measure.Life => ("t", "The life is the time t at which R(t) falls to the given value."),
        _ => (subject.Kind.Title, $"The measure is the {subject.Kind.Name}."),
    };

    public Section At(Block crisp, string heading)
    {
        var value = subject.Of(crisp);
        var (symbol, result) = (Definition.Symbol, Value(value));
        return subject.Result switch
        {
            _ when subject.IsChance => new(heading, null, [.. Units(crisp, Time, subject.IsOfFailure), .. Gates(crisp), $"  system: {symbol} = {result}"]),
            { Measure: Measure.Hazard } => new(heading, null, [.. Hazard(crisp, result)]),
            { Between: var (from, to) } => new(heading, null, [.. Between(crisp, from, to, result)]),
            { Measure: Measure.Life } when double.IsFinite(value.Nominal()) => new(heading, null, [.. Life(crisp, value.Nominal())]),
            { Measure: Measure.Mttf } when value.Nominal() is > 0 and < 1e300 and var mean => new(
                heading, Samples(crisp, Measure.Reliability, SharesOfLife, mean), $"  The area under R is MTTF = {result}"),
            { Measure: Measure.Reliability or Measure.Unreliability, Time: { } time } => new(
                heading,
                Samples(crisp, subject.Kind.Measure, SharesOfRange, time),
                "The states of the units form one Markov chain, which stops when the system first fails.",
                $"  {symbol} = {result}"),
            _ => new(heading, null, $"  {symbol} = {result}"),
        };
    }

    private static Unit[] Components(Block block) => [.. Folds.Units(block.Structure).DistinctBy(unit => unit.Component.Name)];

    private static string Line(string name, string symbol, WorkedFormula? formula, FuzzyNumber value) =>
        formula is null || formula.Filled == Value(value)
            ? $"  {name}: {symbol} = {Value(value)}"
            : $"  {name}: {symbol} = {formula.Filled} = {Value(value)}";

    private string Reliability(Block block, double time) => Value(block.Reliability(time, subject.Options));

    private IEnumerable<string> Units(Block crisp, double? time, bool ofFailure) => Components(crisp).Select(unit =>
    {
        var works = new Block(unit).Availability(time, subject.Options);
        var symbol = ofFailure ? "Q" : Census.Of(crisp).HasRepair ? "A" : "R";
        return Line(unit.Component.Name, symbol, UnitFormulas.Chance(unit.Component.Behaviour, time, ofFailure), ofFailure ? works.Complement() : works);
    });

    /// <summary>The blocks or gates within the system, from the inside out.</summary>
    private IEnumerable<string> Gates(Block crisp) =>
        from part in Folds.Parts(crisp.Structure).SkipLast(1)
        where part is not Named && !part.Parts.IsEmpty
        let inputs = string.Join(", ", part.Parts.Take(MostTerms)) + (part.Parts.Length > MostTerms ? ", …" : "")
        select $"  {part} of {inputs}: {Definition.Symbol} = {Value(subject.Of(new(part)))}";

    private IEnumerable<string> Hazard(Block crisp, string result)
    {
        var (time, options) = (Time ?? 1, subject.Options);
        var units = Folds.Units(crisp.Structure);
        string Term(Unit unit) =>
            $"{Value(crisp.Birnbaum(unit.Name, time, options))}·{Reliability(new(unit), time)}·{Value(new Block(unit).Hazard(time, options))}";

        var hazards = Components(crisp).Select(unit =>
            Line(unit.Component.Name, "h", UnitFormulas.Hazard(unit.Component.Behaviour, time), new Block(unit).Hazard(time, options)));
        var terms = string.Join(" + ", units.Take(MostTerms).Select(Term)) + (units.Length > MostTerms ? " + …" : "");
        return [.. Units(crisp, time, ofFailure: false), .. hazards, $"  system: h = ({terms})/{Reliability(crisp, time)} = {result}"];
    }

    private IEnumerable<string> Between(Block crisp, double from, double to, string result) =>
    [
        $"At t = {N(from)}:",
        .. Units(crisp, from, ofFailure: false),
        $"At t = {N(to)}:",
        .. Units(crisp, to, ofFailure: false),
        $"  system: P = {(from == 0 ? "1" : Reliability(crisp, from))} − {Reliability(crisp, to)} = {result}",
    ];

    private IEnumerable<string> Life(Block crisp, double time) =>
    [
        $"Halving an interval of times again and again finds t = {N(time)}. There:",
        .. Units(crisp, time, ofFailure: false),
        $"  system: R = {Reliability(crisp, time)}",
    ];

    private TextTable Samples(Block crisp, Measure measure, double[] shares, double range)
    {
        var times = shares.Select(share => double.Parse(NumberText.Rounded(share * range, 3), System.Globalization.CultureInfo.InvariantCulture));
        return new(["t", measure.Kind().Name], times.Select(time => new[] { N(time), Value(subject.Of(crisp, measure, time)) }));
    }
}
