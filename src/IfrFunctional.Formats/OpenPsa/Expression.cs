namespace IfrFunctional.Formats.Mef;

/// <summary>A number, or why there is none. A fault is a value so that a branch which is not taken does no harm.</summary>
internal readonly record struct Value(double Number, Problem? Fault = null)
{
    public static Value Refused(Element source, FormattableString message) =>
        new(double.NaN, new(FormattableString.Invariant(message)) { Place = source.Place });
}

/// <summary>A function of the mission time. Whatever does not depend on the time is worked out as it is built.</summary>
internal sealed class Expression
{
    private readonly Expression[] arguments;
    private readonly Func<Value[], Value>? combine;

    private Expression(Value? constant, Expression[] arguments, Func<Value[], Value>? combine) =>
        (Constant, this.arguments, this.combine) = (constant, arguments, combine);

    public static Expression Time { get; } = new(null, [], null);

    /// <summary>The value, if it is the same at all times.</summary>
    public Value? Constant { get; }

    /// <summary>The two halves of a pair, or else the expression itself.</summary>
    public Expression[] Unpaired => combine is null && arguments.Length > 0 ? arguments : [this];

    public static Expression Of(double number) => new(new Value(number), [], null);

    /// <summary>A case of a switch or a bin of a histogram, whose halves become arguments of the whole.</summary>
    public static Expression Pair(Expression[] halves) => new(null, halves, null);

    public static Expression Of(Operation operation, Element source, Expression[] arguments)
    {
        var known = Array.ConvertAll(arguments, argument => argument.Constant);
        if (Array.TrueForAll(known, value => value is not null))
            return new(operation.Apply(Array.ConvertAll(known, value => value!.Value), source), [], null);

        // A negative rate is wrong at every time, so it is told now.
        var fault = known.Select((value, i) => value is null ? null : operation.FaultOf(value.Value, i, source))
            .FirstOrDefault(found => found is not null);
        return fault is not null ? new(new Value(double.NaN, fault), [], null) : new(null, arguments, values => operation.Apply(values, source));
    }

    public Value At(double time)
    {
        var values = new Dictionary<Expression, Value> { [Time] = new(time) };
        var pending = new Stack<(Expression Node, bool IsReady)>([(this, false)]);
        while (pending.TryPop(out var top))
        {
            var node = top.Node;
            if (top.IsReady || node.Constant is not null)
            {
                values[node] = node.Constant ?? node.combine!(Array.ConvertAll(node.arguments, argument => values[argument]));
            }
            else if (!values.ContainsKey(node))
            {
                pending.Push((node, true));
                foreach (var argument in node.arguments)
                    pending.Push((argument, false));
            }
        }

        return values[this];
    }
}
