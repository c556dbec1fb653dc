using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;
using LanguageExt;

namespace IfrFunctional.Core.Analysis;

/// <summary>
/// The crisp named parameters that carry the failure data of several values, each widened once. Such a parameter is a
/// failure value itself, or all the failure values that hold it are about proportional to it, to its reciprocal or to
/// its complement. Any other, such as a temperature, stays crisp.
/// </summary>
internal sealed class SharedFailureData(Dictionary<string, Number> wide)
{
    // Halving a parameter takes a value that is about proportional to it to 2^−(1 ± this) of itself.
    private const double Leeway = 0.5;

    private static readonly string[] Shares = ["coverage", "beta", "beta-detected", "switch", "dormancy"];

    private static readonly Number Zero = Trapezoidal.Point(WithComplement.Zero);
    private static readonly Number One = Trapezoidal.Point(WithComplement.One);

    private enum Form
    {
        Itself,
        Complement,
        Reciprocal,
    }

    public static Validation<Problem, SharedFailureData> Of(Behaviour[] units, Widen widen)
    {
        var values = units.SelectMany(FailureValues).ToArray();
        var holders = (from value in values
                       from parameter in Origins.ParametersIn(value.Number)
                       where IsCrisp(parameter)
                       select (Parameter: parameter, Value: value)).GroupBy(each => each.Parameter.Name!).ToArray();
        if (holders.Length == 0)
            return new SharedFailureData([]);

        var places = units.SelectMany(unit => unit.Parameters).SelectMany(NamesIn).ToLookup(name => name);
        var switches = units.Where(unit => unit.Switch is not null).SelectMany(unit => unit.Parameters);
        var candidates = holders
            .ExceptBy(switches.SelectMany(NamesIn), group => group.Key)
            .Where(group => Math.Max(group.Count(), places[group.Key].Count()) > 1)
            .Select(group => CandidateOf(group.First().Parameter, [.. group.Select(each => each.Value)]))
            .OfType<Candidate>()
            .OrderByDescending(candidate => candidate.Values.Any(value => Origins.NameOf(value.Number) is not null))
            .ThenByDescending(candidate => candidate.Values.Length);

        var chosen = WithoutOverlap(candidates);
        return All(chosen.Select(candidate => Widened(candidate, widen)))
            .Map(numbers => new SharedFailureData(chosen.Select(each => each.Name).Zip(numbers).ToDictionary()));
    }

    /// <summary>Whether one of a unit's values holds such a parameter.</summary>
    public bool IsIn(Behaviour unit) =>
        wide.Count > 0 && unit.Parameters.Concat(FailureValues(unit).Select(value => value.Number)).Any(IsIn);

    /// <summary>The unit with those values following their parameters, and its other failure data widened.</summary>
    public Validation<Problem, Behaviour> Widened(Behaviour unit, Widen widen)
    {
        Number Other(Number number, string name) =>
            HoldsCrisp(number)
                ? Following(number, isShare: Shares.Any(share => name.EndsWith(share, StringComparison.Ordinal)))
                : number;

        return unit.Widened((number, isProbability) =>
                IsIn(number) ? Following(number, isProbability) : widen(number, isProbability))
            .Map(found => found.WithParameters([.. found.Parameters.Zip(found.ParameterNames, Other)]));
    }

    private bool IsIn(Number number) => NamesIn(number).Any(wide.ContainsKey);

    private bool HoldsCrisp(Number number) =>
        Origins.ParametersIn(number).Any(parameter => wide.ContainsKey(parameter.Name!) && IsCrisp(parameter));

    // A spread stops at 0, and for a share at 1.
    private Number Following(Number number, bool isShare)
    {
        var value = Origins.With(number, wide.GetValueOrDefault);
        var range = Cuts.OuterSupport(value);
        value = range.Lower < 0 ? Arithmetic.Max(value, Zero) : value;
        return isShare && range.High.Complement < 0 ? Arithmetic.Min(value, One) : value;
    }

    private static IEnumerable<string> NamesIn(Number number) =>
        Origins.ParametersIn(number).Select(parameter => parameter.Name!);

    private static bool IsCrisp(Number number) => number.IsPlainSet && Cuts.OuterSupport(number).IsPoint;

    /// <summary>The values of a unit that a spread would widen, and that hold a name.</summary>
    private static List<FailureValue> FailureValues(Behaviour unit)
    {
        List<FailureValue> values = [];
        if (unit is Expressions.EventProbability || unit.Parameters.SelectMany(NamesIn).Any())
        {
            unit.Widened((number, isProbability) =>
            {
                if (IsCrisp(number))
                    values.Add(new(number, isProbability));
                return number;
            });
        }

        return values;
    }

    private static Candidate? CandidateOf(Formula parameter, FailureValue[] values)
    {
        var own = values.Where(value => Origins.NameOf(value.Number) == parameter.Name).ToArray();
        if (own.Length > 0)
            return new(parameter, values, Form.Itself, own.Any(value => value.IsProbability), IsFailureValue: true);

        var (form, miss) = Enum.GetValues<Form>()
            .Select(form => (Form: form, Miss: values.Max(value => Miss(parameter, form, value.Number))))
            .MinBy(each => each.Miss);
        return miss <= Leeway ? new(parameter, values, form, form == Form.Complement, IsFailureValue: false) : null;
    }

    /// <summary>How far a value is from being proportional to one form of a parameter; 0 if it is so.</summary>
    private static double Miss(Formula parameter, Form form, Number value)
    {
        var (x, rest) = Cuts.NominalWithComplement(parameter);
        if (x <= 0 || (form == Form.Complement && rest <= 0))
            return double.PositiveInfinity;

        var halved = form switch
        {
            Form.Itself => WithComplement.Of(x / 2),
            Form.Complement => WithComplement.Of(rest / 2).Swapped,
            _ => WithComplement.Of(2 * x),
        };
        var changed = Origins.With(value, name => name == parameter.Name ? Trapezoidal.Point(halved) : null);
        var miss = Math.Abs(Math.Log2(Cuts.Nominal(changed) / Cuts.Nominal(value)) + 1);
        return double.IsNaN(miss) ? double.PositiveInfinity : miss;
    }

    /// <summary>
    /// One value is widened through one parameter, unless it is made of several that are failure values themselves.
    /// </summary>
    private static List<Candidate> WithoutOverlap(IEnumerable<Candidate> candidates)
    {
        List<Candidate> chosen = [];
        System.Collections.Generic.HashSet<string> taken = [];
        foreach (var candidate in candidates)
        {
            var around = candidate.IsFailureValue
                ? [candidate.Parameter]
                : candidate.Values.Select(value => value.Number);
            if (around.SelectMany(NamesIn).Any(taken.Contains))
                continue;
            chosen.Add(candidate);
            taken.Add(candidate.Name);
        }

        return chosen;
    }

    private static Validation<Problem, Number> Widened(Candidate candidate, Widen widen)
    {
        var crisp = candidate.Parameter.Operands[0];
        return candidate.Form switch
        {
            Form.Itself => widen(crisp, candidate.IsProbability),
            Form.Complement => widen(Arithmetic.Complement(crisp), isProbability: true).Map(Arithmetic.Complement),
            _ => from rate in widen(Trapezoidal.Point(WithComplement.Of(1 / Cuts.Nominal(crisp))))
                 from time in Cuts.OuterSupport(rate).Lower > 0
                     ? Arithmetic.Divide(One, rate)
                     : Bad($"the spread takes 1/{candidate.Name} to 0, and so '{candidate.Name}' to infinity; give one below 1.")
                 select time,
        };
    }

    private sealed record FailureValue(Number Number, bool IsProbability);

    private sealed record Candidate(
        Formula Parameter,
        FailureValue[] Values,
        Form Form,
        bool IsProbability,
        bool IsFailureValue)
    {
        public string Name => Parameter.Name!;
    }
}
