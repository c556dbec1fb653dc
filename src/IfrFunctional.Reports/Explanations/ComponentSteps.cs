using System.Globalization;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Structures;
using IfrFunctional.Formats;
using static IfrFunctional.Reports.Explanations.NumberSteps;

namespace IfrFunctional.Reports.Explanations;

/// <summary>The steps from a component's parameters to the cuts of its chance.</summary>
internal static class ComponentSteps
{
    /// <summary>Reliability, with the time in {0} and the parameters after it.</summary>
    private static readonly Dictionary<ILifetimeDistribution, string> Formulas = new()
    {
        [Distributions.Exponential] = "exp(−{1}·{0})",
        [Distributions.ExponentialByMean] = "exp(−{0}/{1})",
        [Distributions.Weibull] = "exp(−({0}/{2})^{1})",
        [Distributions.WeibullByCoefficient] = "exp(−{2}·{0}^{1})",
        [Distributions.Rayleigh] = "exp(−{0}²/(2·{1}²))",
        [Distributions.RayleighByCoefficient] = "exp(−{1}·{0}²)",
        [Distributions.Lognormal] = "Φ(−ln({0}/{1})/{2})",
    };

    public static Section Of(Unit unit, Consensus? opinions, Board board, bool isAlone)
    {
        var (behaviour, numbers) = (unit.Component.Behaviour, board.Numbers);
        var parameters = Parameters.Of(behaviour);
        var lines = parameters.SelectMany(each => (each.Number.Form == NumberForm.Crisp ? [] : numbers.Cuts(each.Number))
            .Prepend($"{each.Name} = {Parameters.Short(each.Number.ToString())}"));
        if (isAlone && parameters is [var (name, only)] && !only.Cut(numbers.Alpha, numbers.Beta).IsEmpty
            && only.Corollary(numbers.Alpha, numbers.Beta).Eta is not null)
        {
            lines = lines.Concat(
                [$"The {numbers.Pair}-cut of the {name} is {only.Cut(numbers.Alpha, numbers.Beta).ToString(Digits)}.", .. numbers.Corollaries(only)]);
        }

        return new(
            $"Component {unit.Component.Name}",
            opinions is null ? null : ExpertSteps.Shares(opinions),
            [.. opinions is null ? [] : ExpertSteps.Of(opinions, parameters[0].Number, numbers), .. lines, .. ToChance(unit, parameters, board)]);
    }

    private static IEnumerable<string> ToChance(Unit unit, (string Name, FuzzyNumber Number)[] parameters, Board board)
    {
        var behaviour = unit.Component.Behaviour;
        if (behaviour is FixedProbability given && given.IsUnreliability == board.ByFailure)
            return [];

        Level[] levels = [.. board.Numbers.Both.Where(level => !board.At(unit, level).IsEmpty)];
        if (Formula(behaviour, board) is not { } formula)
            return levels.Select(level => $"  {Name(level)} of {board.Symbol}: {board.At(unit, level).ToString(Digits)}");

        string Filled(string time, IEnumerable<string> values) => string.Format(CultureInfo.InvariantCulture, formula, [time, .. values]);
        string Line(Level level)
        {
            var corners = parameters.Select(each => each.Number.Cuts(level)[0]).Aggregate(
                (IEnumerable<double[]>)[[]], (points, cut) =>
                    points.SelectMany(point => new double[][] { [.. point, cut.Lower], [.. point, cut.Upper] }));
            var worstFirst = corners.OrderByDescending(point => Harm(behaviour, point, board.Time)).ToArray();
            string At(bool upper) => Filled(N(board.Time ?? 0), worstFirst[upper == board.ByFailure ? 0 : ^1].Select(value => N(value)));
            return $"  {Name(level)}: [{At(upper: false)}, {At(upper: true)}] = {board.At(unit, level).ToString(Digits)}";
        }

        return levels.Select(Line).Prepend(
            $"{board.Symbol} = {Filled("t", parameters.Select(each => each.Name))}. {Reason(behaviour, parameters, board)}".TrimEnd());
    }

    private static string? Formula(Behaviour behaviour, Board board) => behaviour switch
    {
        FixedProbability => "1 − {1}",
        Repairable when board.Time is null => board.ByFailure ? "1 − 1/(1 + {1}·{2})" : "1/(1 + {1}·{2})",
        Repairable => (board.ByFailure ? "" : "1 − ") + "{1}/({1} + 1/{2})·(1 − exp(−({1} + 1/{2})·{0}))",
        Lifetime life when board.Time is not null && Formulas.TryGetValue(life.Distribution, out var works) =>
            board.ByFailure ? $"1 − {works}" : works,
        _ => null,
    };

    /// <summary>A value that rises with the chance of failure.</summary>
    private static double Harm(Behaviour behaviour, double[] point, double? time) => behaviour switch
    {
        Lifetime life => life.Distribution.CumulativeHazard(time!.Value, point),
        FixedProbability { IsUnreliability: false } => -point[0],
        _ => point.Sum(),
    };

    private static string Reason(Behaviour behaviour, (string Name, FuzzyNumber Number)[] parameters, Board board) =>
        string.Join(' ', parameters.Select((each, i) =>
    {
        var effect = behaviour switch
        {
            Lifetime life => life.Distribution.Parameters[i].Effect,
            FixedProbability { IsUnreliability: false } => ParameterEffect.Lengthens,
            _ => ParameterEffect.Shortens,
        };
        return each.Number.Form == NumberForm.Crisp ? null
            : effect == ParameterEffect.Reshapes ? $"The effect of the {each.Name} depends on the time, so both its ends are tried."
            : effect == ParameterEffect.Shortens == board.ByFailure ? $"It rises with the {each.Name}, so the ends keep their order."
            : $"It falls with the {each.Name}, so the ends change places.";
    }).OfType<string>());
}
