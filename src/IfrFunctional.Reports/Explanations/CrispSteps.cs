using IfrFunctional.Core.Maintenance;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using IfrFunctional.Core.Tracing;
using IfrFunctional.Formats;
using IfrFunctional.Formats.Solving;
using IfrFunctional.Formats.Writing;
using static IfrFunctional.Reports.Explanations.NumberSteps;
using static IfrFunctional.Reports.Explanations.TraceSteps;

namespace IfrFunctional.Reports.Explanations;

/// <summary>
/// A measure of a block whose inputs are all crisp, by its textbook formula. Every value in it is the library's.
/// </summary>
internal sealed class CrispSteps(Subject subject)
{
    private const int MostTerms = 8;

    // An integral is shown by its integrand at these shares of its range, or of the mean life.
    private static readonly double[] SharesOfRange = [0, 0.2, 0.4, 0.6, 0.8, 1],
        SharesOfLife = [0, 0.5, 1, 2, 3, 5];

    // The middles of six equal steps, which miss the usual times of tests.
    private static readonly double[] SharesOfMission = [.. Enumerable.Range(0, 6).Select(step => (step + 0.5) / 6)];

    private double? Time => subject.Result.Time;

    /// <summary>The measure's symbol, and what it is.</summary>
    public (string Symbol, string Formula) Definition =>
        subject.Kind.Measure switch
        {
            Measure.Reliability => ("R", "R is the chance that the system has not failed."),
            Measure.Unreliability or Measure.Probability => (
                "Q",
                "Q = 1 − R is the chance that the system has failed."),
            Measure.Availability => ("A", "A is the chance that the system works."),
            Measure.Unavailability => ("Q", "Q = 1 − A is the chance that the system is down."),
            Measure.Hazard => (
                "h",
                "h = −R′/R = Σ Bᵢ·Rᵢ·hᵢ / R over the units, where Bᵢ is the chance that unit i decides whether the system works."),
            Measure.Mttf => ("MTTF", "MTTF = ∫R(t)dt over all times: the area under the reliability."),
            Measure.Between => ("P", "P(n ≤ life ≤ m) = R(n) − R(m), with the same inputs in both terms."),
            Measure.Life => ("t", "The life is the time t at which R(t) falls to the given value."),
            Measure.Frequency => (
                "w",
                "w = Σ Bᵢ·wᵢ over the units, where wᵢ is how often unit i fails, and Bᵢ the chance that it decides whether the system works."),
            Measure.Mtbf => ("MTBF", "MTBF = 1/w, where w is the system's frequency of failure in the steady state."),
            Measure.Mdt => (
                "MDT",
                "MDT = Q/w: the share of the time that the system is down, over its frequency of failure, in the steady state."),
            Measure.Failures => ("W", "W = ∫w(t)dt: the area under the system's frequency of failure."),
            Measure.Pfd when Time is null => (
                "PFD",
                "PFD = ∫Q(t)dt/T: the mean of the system's unavailability over a whole cycle T of tests, long after the start."),
            Measure.Pfh when Time is null => (
                "PFH",
                "PFH = ∫w(t)dt/T: the mean of the system's frequency of failure over a whole cycle T of tests, long after the start."),
            Measure.Pfd => ("PFD", "PFD = ∫Q(t)dt/T: the mean of the system's unavailability from 0 to T."),
            Measure.Pfh => ("PFH", "PFH = ∫w(t)dt/T: the mean of the system's frequency of failure from 0 to T."),
            Measure.SpuriousTrips => (
                "STR",
                "STR = Σ Bᵢ·λSᵢ/(1 + λSᵢ·MTTRᵢ) over the units, where Bᵢ is the chance that a safe failure of unit i completes a vote to trip."),
            Measure.Production => ("P", "P = Σ share × chance over the levels of output: the mean share of the demand that is delivered."),
            Measure.Shortfall => ("1 − P", "1 − P = Σ (1 − share) × chance over the levels of output: the mean share that is not delivered."),
            _ => (subject.Kind.Title, $"The measure is the {subject.Kind.Name}."),
        };

    public Section At(Block crisp, string heading)
    {
        var value = subject.Of(crisp);
        var (symbol, result) = (Definition.Symbol, Value(value));
        if (Missions.In(crisp.Structure) is { } mission)
        {
            string ByEndOf(Phase phase) => $"  by the end of {phase.Name}: {symbol} = {Value(subject.Of(crisp.Until(phase.Name)))}";
            return new(heading, null, subject.Result.Time is null ? [.. mission.Phases.Select(ByEndOf)] : [$"  by then: {symbol} = {result}"]);
        }

        if (subject.IsChance && new ChanceGateSteps(crisp, Time, subject.Options) is { Apply: true } steps)
        {
            var units = steps.HasPlainGates ? Units(crisp, Time, ofFailure: true) : [];
            return new(heading, null, [.. units, .. steps.Lines(), $"  system: {symbol} = {result}"]);
        }

        if (subject.Kind.Measure is Measure.Production or Measure.Shortfall)
            return ProductionSteps.At(crisp, subject, heading, result);

        crisp = ModuleSteps.Lowered(crisp);
        return subject.Result switch
        {
            _ when subject.IsChance => new(
                heading,
                null,
                [.. Units(crisp, Time, subject.IsOfFailure), .. Gates(crisp), $"  system: {symbol} = {result}"]),
            { Measure: Measure.Hazard } => new(heading, null, [.. Hazard(crisp, result)]),
            { Between: var (from, to) } => new(heading, null, [.. Between(crisp, from, to, result)]),
            { Measure: Measure.Life } when double.IsFinite(value.Nominal()) => new(
                heading,
                null,
                [.. Life(crisp, value.Nominal())]),
            { Measure: Measure.Mttf } when value.Nominal() is > 0 and < 1e300 and var mean => new(
                heading,
                Samples(crisp, Measure.Reliability, SharesOfLife, mean),
                $"  The area under R is MTTF = {result}"),
            { Measure: Measure.Reliability or Measure.Unreliability, Time: { } time } => new(
                heading,
                Samples(crisp, subject.Kind.Measure, SharesOfRange, time),
                "The states of the units form one Markov chain, which stops when the system first fails.",
                $"  {symbol} = {result}"),
            { Measure: Measure.Frequency } => new(
                heading,
                null,
                [.. Units(crisp, Time, ofFailure: false), $"  system: w = {Terms(crisp, FrequencyTerm)} = {result}"]),
            { Measure: Measure.Mtbf } => new(
                heading,
                null,
                [.. SteadyFrequency(crisp), $"  system: MTBF = 1/{Frequency(crisp)} = {result}"]),
            { Measure: Measure.Mdt } => new(
                heading,
                null,
                [
                    .. SteadyFrequency(crisp),
                    $"  system: MDT = {Value(crisp.Unavailability(null, subject.Options))}/{Frequency(crisp)} = {result}",
                ]),
            { Measure: Measure.Pfd or Measure.Pfh, Time: null } => new(
                heading,
                Upkeep.LongestTestInterval(crisp.Structure) is { } interval ? Curve(crisp, interval) : null,
                $"  Once the start is forgotten, the mean of the curve is {symbol} = {result}"),
            { Measure: Measure.Pfd or Measure.Pfh or Measure.Failures, Time: { } time } => new(
                heading,
                Curve(crisp, time),
                $"  The {(subject.Kind.Measure == Measure.Failures ? "area under" : "mean of")} the whole curve is {symbol} = {result}"),
            _ => new(heading, null, $"  {symbol} = {result}"),
        };
    }

    private static Unit[] Components(Block block) =>
        [.. Folds.Units(block.Structure).DistinctBy(unit => unit.Component.Name)];

    private static string Line(string name, string symbol, WorkedFormula? formula, FuzzyNumber value) =>
        formula is null || formula.Filled == Value(value)
            ? $"  {name}: {symbol} = {Value(value)}"
            : $"  {name}: {symbol} = {formula.Filled} = {Value(value)}";

    /// <summary>A sum with a term for each unit.</summary>
    private static string Terms(Block crisp, Func<Block, Unit, string> term)
    {
        var units = Folds.Units(crisp.Structure);
        return string.Join(" + ", units.Take(MostTerms).Select(unit => term(crisp, unit)))
            + (units.Length > MostTerms ? " + …" : "");
    }

    private string Frequency(Block block) => Value(block.Frequency(Time, subject.Options));

    private string FrequencyTerm(Block crisp, Unit unit) =>
        $"{Value(crisp.Birnbaum(unit.Name, Time, subject.Options))}·{Frequency(new(unit))}";

    private IEnumerable<string> SteadyFrequency(Block crisp) =>
        [.. Units(crisp, null, ofFailure: false), $"  system: w = {Terms(crisp, FrequencyTerm)} = {Frequency(crisp)}"];

    private string Reliability(Block block, double time) => Value(block.Reliability(time, subject.Options));

    private IEnumerable<string> Units(Block crisp, double? time, bool ofFailure) =>
        Components(crisp)
            .Select(unit =>
            {
                var works = new Block(unit).Availability(time, subject.Options);
                var symbol =
                    ofFailure ? "Q"
                    : Census.Of(crisp).HasRepair ? "A"
                    : "R";
                return Line(
                    unit.Component.Name,
                    symbol,
                    UnitFormulas.Chance(unit.Component.Behaviour, time, ofFailure),
                    ofFailure ? works.Complement() : works);
            });

    /// <summary>The blocks or gates within the system, from the inside out.</summary>
    private IEnumerable<string> Gates(Block crisp) =>
        from part in Folds.Parts(crisp.Structure).SkipLast(1)
        where part is not Named && !part.Parts.IsEmpty
        let inputs = string.Join(", ", part.Parts.Take(MostTerms)) + (part.Parts.Length > MostTerms ? ", …" : "")
        select $"  {part} of {inputs}: {Definition.Symbol} = {Value(subject.Of(new Block(part)))}";

    private IEnumerable<string> Hazard(Block crisp, string result)
    {
        var (time, options) = (Time ?? 1, subject.Options);
        string Term(Block _, Unit unit) =>
            $"{Value(crisp.Birnbaum(unit.Name, time, options))}·{Reliability(new(unit), time)}·{Value(new Block(unit).Hazard(time, options))}";

        var hazards = Components(crisp)
            .Select(unit =>
                Line(
                    unit.Component.Name,
                    "h",
                    UnitFormulas.Hazard(unit.Component.Behaviour, time),
                    new Block(unit).Hazard(time, options)));
        return
        [
            .. Units(crisp, time, ofFailure: false),
            .. hazards,
            $"  system: h = ({Terms(crisp, Term)})/{Reliability(crisp, time)} = {result}",
        ];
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

    private TextTable Curve(Block crisp, double range) =>
        Samples(
            crisp,
            subject.Kind.Measure == Measure.Pfd ? Measure.Unavailability : Measure.Frequency,
            SharesOfMission,
            range);

    private TextTable Samples(Block crisp, Measure measure, double[] shares, double range)
    {
        var times = shares.Select(share =>
            double.Parse(NumberText.Rounded(share * range, 3), System.Globalization.CultureInfo.InvariantCulture));
        return new(
            ["t", measure.Kind().Name],
            times.Select(time => new[] { N(time), Value(subject.Of(crisp, measure, time)) }));
    }
}
