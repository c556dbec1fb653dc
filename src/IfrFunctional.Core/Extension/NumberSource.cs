using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension.Operations;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Extension;

/// <summary>A number as text from which it can be built again.</summary>
internal static class NumberSource
{
    /// <summary>
    /// Its notation, its table of cuts, its bell or its formula, in which each named parameter is called as the caller says.
    /// Null where it rests on a function or on a system's measure, or is too long.
    /// </summary>
    public static string? Of(Number number, Func<string, string> nameOf) =>
        FormulaText.Of(number, part =>
            part switch
            {
                Trapezoidal or Shaped { Written: not null } => Spelled<Number>.Leaf(part.ToString()),
                Applied { Function: Naming naming } => Spelled<Number>.Leaf(naming.Name is null ? null : nameOf(naming.Name)),
                Applied { Function: IOperation operation and (not Call or Call { Function: Greater or Lesser }) } applied =>
                    Spelled<Number>.Applying(operation, applied.Operands),
                _ => Spelled<Number>.Leaf(null),
            });
}
