using IfrFunctional.Core.Approximate;
using IfrFunctional.Core.Structures;
using IfrFunctional.Formats;

namespace IfrFunctional.Reports.Explanations;

/// <summary>One way of published studies to a result, or the reason why it does not apply.</summary>
internal sealed record Method(string Name, string Short, FuzzyNumber? Value, string Why);

/// <summary>An exact result beside its approximations and a Monte Carlo run.</summary>
internal sealed record Comparison(Subject Subject, Method[] Methods, MonteCarlo? Draws, string DrawsWhy)
{
    public static Method[] MethodsOf(Subject subject)
    {
        var (block, time, isTree) = (subject.Block, subject.Result.Time, subject.Model.IsFaultTree);
        return
        [
            OfChance(subject, "Interval arithmetic, gate by gate", "gate by gate", WhyGates(block), () =>
                block.GateByGateApproximation(time, isTree)),
            Try(
                "The triangle through the ends",
                "triangle",
                "It keeps the exact supports and core, and joins them by straight sides. The true sides bend wherever inputs are multiplied.",
                () =>
                    new(
                        Approximations
                            .Triangle(subject.Result.Value.Number)
                            .Match(triangle => triangle, problems => throw new IfrException(problems)))),
            OfChance(
                subject,
                "The weakest t-norm",
                "weakest t-norm",
                "It lets only one unit at a time leave its core. So it is narrow by assumption: nothing says that two units "
                    + "cannot be poor together. It works gate by gate too.",
                () => block.WeakestTNormApproximation(time, isTree)),
            OfChance(
                subject,
                "The lambda-tau formulas",
                "lambda-tau",
                "They replace each gate by one unit with a rate λ and a repair time τ. That is right only where λτ is small and no unit is "
                    + "repeated. Each λ and τ stands both above and below a fraction's line, and interval arithmetic gives it two values.",
                () => block.LambdaTauApproximation(time)),
        ];
    }

    /// <summary>A method that gives only the chance of working at one time.</summary>
    public static Method OfChance(Subject subject, string name, string shortName, string why, Func<FuzzyNumber> working) =>
        Try(name, shortName, why, () =>
            !subject.IsChance
                ? throw Refusal.Bad(
                    $"it gives the chance of working or of having failed at one time, and no {subject.Kind.Name} of this model.")
            : subject.IsOfFailure ? working().Complement()
            : working());

    public static Comparison Of(Subject subject, ComparisonOptions options)
    {
        var methods = MethodsOf(subject);

        // A chance is one pass through the diagram, but other measures take an integral for each draw.
        var draws = options.Draws ?? (subject.IsChance ? 10_000 : 1000);
        try
        {
            var result = subject.Of(subject.NamedTop()).Number;
            var why = Refusal.Text($"{draws:N0} draws with the seed {options.Seed}. ") + WhyDraws(MonteCarlo.DrawnInputs(result));
            var run = MonteCarlo.Of(result, draws, options.Seed, subject.Options);
            return new(subject, methods, run.Match(drawn => drawn, problems => throw new IfrException(problems)), why);
        }
        catch (IfrException refusal) when (!refusal.IsLimit && options.Draws is null)
        {
            return new(subject, methods, null, NotApplied(refusal));
        }
    }

    private static string WhyDraws(int inputs) =>
        inputs switch
        {
            0 => "No input is uncertain, so all draws are the same.",
            1 => "The one uncertain input is drawn with its μ read as a density, and ν is not used. "
                + "It takes one value wherever it stands, so no errors cancel, and more draws come ever nearer to the ends.",
            _ => "Each input is drawn on its own, with its μ read as a density, and ν is not used. "
                + "Errors then seldom all point one way, so the draws crowd the middle. "
                + "That is right only if the inputs' errors are random and unrelated.",
        };

    private static Method Try(string name, string shortName, string why, Func<FuzzyNumber> value)
    {
        try
        {
            return new(name, shortName, value(), why);
        }
        catch (IfrException refusal) when (!refusal.IsLimit)
        {
            return new(name, shortName, null, NotApplied(refusal));
        }
    }

    private static string NotApplied(IfrException refusal) =>
        $"It does not apply here: {refusal.Problems[0].Message.Split(';')[0].TrimEnd('.')}.";

    private static string WhyGates(Block block)
    {
        var parts = Folds.Parts(block.Structure);
        var repeated = parts
            .SelectMany(part => part.Parts)
            .GroupBy(part => part is Unit unit ? (object)unit.Name : part, new Same())
            .Where(uses => uses.Count() > 1)
            .Select(uses => uses.First())
            .FirstOrDefault();
        var isNamed = parts
            .OfType<Unit>()
            .Any(unit => Core.Numbers.NamedParameters.In(unit.Component.Behaviour.Parameters).Length > 0);
        string?[] reasons =
        [
            repeated is null
                ? null
                : $"'{repeated}' stands in several places, and is counted as a new unit in each, which moves even the core.",
            parts.Any(part => part is Xor || (part is AtLeast { K: > 1 } vote && vote.K < vote.Parts.Length))
                ? "A voting or XOR gate's formula holds both x and 1 − x, and they get opposite ends of one cut."
                : null,
            isNamed ? "A parameter that several units share may get a different value in each." : null,
        ];
        return reasons.Any(reason => reason is not null)
            ? $"Each operation forgets where its operands came from. {string.Join(' ', reasons.OfType<string>())}"
            : "Each operation forgets where its operands came from, which does no harm while every input stands in the formula once.";
    }

    /// <summary>Units are the same by name, and other parts by reference.</summary>
    private sealed class Same : IEqualityComparer<object>
    {
        public new bool Equals(object? x, object? y) => x is string ? x.Equals(y) : ReferenceEquals(x, y);

        public int GetHashCode(object obj) =>
            obj is string ? obj.GetHashCode() : ReferenceEqualityComparer.Instance.GetHashCode(obj);
    }
}
