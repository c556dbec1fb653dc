using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Extension.Operations;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Lifetimes.Written;

/// <summary>
/// A number remembers the arithmetic that made it. So one that was computed from <see cref="Time"/> is a formula of the
/// time, and this takes it apart. Each uncertain number in it, and each named one, is one input however often it occurs.
/// </summary>
internal sealed class Transcript
{
    public const string TimeName = "t";

    // Arithmetic checks its operands as it goes, and does so at this early time.
    private const double Early = 1e-6;

    private readonly List<Part> parts = [];
    private readonly List<(string Name, Number Value)> inputs = [];
    private readonly Dictionary<Number, Part> known = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Formula, Part> named = [];

    public Transcript(Number number)
    {
        foreach (var step in Walk.PostOrder([number], OperandsOf))
            known[step] = PartOf(step);
        Result = new([.. parts]);
    }

    public static Formula Time { get; } =
        ExtensionPrinciple.Remembering(new Naming(TimeName), [Trapezoidal.Point(WithComplement.Of(Early))], SolveOptions.Default);

    public TimeFormula Result { get; }

    public IReadOnlyList<(string Name, Number Value)> Inputs => inputs;

    public static bool HasTime(Number number) => Formula.AllIn([number]).Exists(part => ReferenceEquals(part, Time));

    private static ImmutableArray<Number> OperandsOf(Number number) =>
        number switch
        {
            Trapezoidal { Derivation.Origin: Formula origin } => [origin],
            Formula { Function: Naming, Operands: [Formula or Trapezoidal { Derivation.Origin: Formula }] } alias => alias.Operands,
            Applied { Function: WeightedSum or OneMinus or Product or Quotient or Power or Exponential or Logarithm } step => step.Operands,
            Applied { Function: Call { Function: Greater or Lesser } } choice => choice.Operands,
            _ => [],
        };

    private Part PartOf(Number number)
    {
        Part[] operands = [.. OperandsOf(number).Select(operand => known[operand])];
        return number switch
        {
            _ when ReferenceEquals(number, Time) => Added(new(parts.Count, HasTime: true)),
            Trapezoidal or Formula { Function: Naming } when operands is [var same] => same,
            Applied { Function: IOperation operation } when operands.Length > 0 => Applying(operation, operands),
            Trapezoidal { IsPoint: true, IsPlainSet: true } crisp => Constant(crisp.Inner.A),
            Formula { Name: { } name } parameter => named.GetValueOrDefault(parameter) ?? (named[parameter] = Input(name, parameter)),
            _ => Input(FormattableString.Invariant($"value_{inputs.Count + 1}"), number),
        };
    }

    private Part Applying(IOperation operation, params Part[] operands)
    {
        // A base that is positive early on may be negative later, which a whole exponent allows.
        var isWholePower = operation is Power && operands[1].Constant is { } exponent && double.IsInteger(exponent.Value);
        return Added(
            new(parts.Count, HasTime: operands.Any(operand => operand.HasTime))
            {
                Operation = isWholePower ? new Power(BaseMayBeNegative: true) : operation,
                Operands = Array.ConvertAll(operands, operand => operand.Place),
            });
    }

    private Part Input(string name, Number value)
    {
        var least = Cuts.OuterSupport(value).Lower;
        var shift = least < 0 && double.IsFinite(least) ? -least : 0;
        var input = value switch
        {
            _ when shift > 0 => Arithmetic.Add(value, Trapezoidal.Point(WithComplement.Of(shift))),

            // A crisp parameter stays a plain number that remembers its name, as everywhere in a model.
            Formula { Function: Naming, Operands: [Trapezoidal { IsPoint: true, IsPlainSet: true } crisp] } =>
                crisp with { Derivation = crisp.Derivation with { Origin = value } },
            _ => value,
        };
        inputs.Add((name, input));
        return Added(new(parts.Count, HasTime: false) { Input = inputs.Count - 1, Shift = shift });
    }

    private Part Constant(WithComplement value) => Added(new(parts.Count, HasTime: false) { Constant = value });

    private Part Added(Part part)
    {
        parts.Add(part);
        return part;
    }
}
