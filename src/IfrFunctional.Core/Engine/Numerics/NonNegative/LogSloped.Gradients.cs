namespace IfrFunctional.Core.Engine.Numerics.NonNegative;

// The ways to and from the search's own arithmetic.
internal readonly partial record struct LogSloped
{
    /// <summary>Runs a calculation over the box of some inputs, and puts its results on the search's tape.</summary>
    public static Gradient[] Run(ICalculation calculation, ReadOnlySpan<WithComplement<Gradient>> inputs)
    {
        var (seeds, onTape) = Seeded(inputs);
        return onTape(calculation.At(seeds));
    }

    /// <summary>The same at many times, for as long as that tape records.</summary>
    public static Func<double, Gradient[]> Run(
        ICalculationOverTime calculation,
        ReadOnlySpan<WithComplement<Gradient>> inputs)
    {
        var (seeds, onTape) = Seeded(inputs);
        var resultsAt = calculation.At(seeds);
        return time => onTape(resultsAt(time));
    }

    public static WithComplement<LogSloped> Of(IFormula formula, ReadOnlySpan<WithComplement<LogSloped>> inputs)
    {
        var given = inputs.ToArray();
        var atCentre = Plain.Of(
            formula,
            Array.ConvertAll(given, input => new WithComplement<Plain>(input.Value.Centre, input.Complement.Centre)));
        if (Calculations.BoxOf(given) is not { } box)
            return new(atCentre.Value.Value, atCentre.Complement.Value);

        // A value and its complement enter as two variables, and the chain rule joins them again.
        var operands = new LogSloped[2 * given.Length];
        for (var i = 0; i < given.Length; i++)
            (operands[2 * i], operands[(2 * i) + 1]) = (given[i].Value.In(box), given[i].Complement.In(box));

        Gradient Operand(int i) =>
            operands[i].Box is null
                ? operands[i].Centre
                : Gradient.Variable(i, operands[i].Range.Bounds, isRelative: true);

        var (ofValue, ofComplement) = Tape.RecordBoth(operands.Length, () =>
        {
            var variables = new WithComplement<Gradient>[given.Length];
            for (var i = 0; i < variables.Length; i++)
                variables[i] = new(Operand(2 * i), Operand((2 * i) + 1));
            return formula.At<Gradient>(variables);
        });

        LogSloped ByChainRule(Plain centre, Sensitivity found)
        {
            box.Operations += ofValue.Operations;
            var slopes = box.NewSlopes();
            for (var operand = 0; operand < operands.Length; operand++)
            {
                var relative = Extent.Of(found.IsRelative ? found.Slopes[operand] : found.Slopes[operand] / found.Value);
                for (var i = 0; i < slopes.Length; i++)
                    slopes[i] += relative * operands[operand].Slope(i);
            }

            return new(centre.Value, Extent.Of(found.Value).Intersect(new(0, double.PositiveInfinity)), slopes, box);
        }

        var value = ByChainRule(atCentre.Value, ofValue);
        return new(value, formula.IsProbability ? ByChainRule(atCentre.Complement, ofComplement) : OneMinus(value));
    }

    /// <summary>A quantity of which only bounds are known, and that it depends on these inputs alone.</summary>
    public static LogSloped Within(Extent range, IEnumerable<WithComplement<LogSloped>> inputs)
    {
        WithComplement<LogSloped>[] given = [.. inputs];
        var box = Calculations.BoxOf(given)!;
        var varying = Array.ConvertAll(given, input => input.Value.In(box));
        var slopes = box.NewSlopes();
        for (var i = 0; i < slopes.Length; i++)
            slopes[i] = varying.Any(input => input.Slope(i) != default) ? Extent.Entire : default;
        return new(range.High, range, slopes, box);
    }

    public static double CentreOf(LogSloped x) => x.Centre;

    /// <summary>∂ ln f/∂ ln v = Σ ∂f/∂x · x · ∂ ln x/∂ ln v, over f.</summary>
    public static LogSloped WithSlopes(double centre, Extent range, Extent[] slopes, WithComplement<LogSloped>[] inputs)
    {
        if (range.High == 0 || double.IsInfinity(range.Low))
            return range.High;

        var box = Calculations.BoxOf(inputs)!;
        var inVariables = box.NewSlopes();
        foreach (var (input, slope) in inputs.Select(input => input.Value.In(box)).Zip(slopes))
        {
            for (var i = 0; i < inVariables.Length; i++)
                inVariables[i] += slope * (input.Range * input.Slope(i));
        }

        var reciprocal = Extent.Quotient(1, range);
        return new(centre, range, Array.ConvertAll(inVariables, slope => slope * reciprocal), box);
    }

    /// <summary>The inputs in this arithmetic, and the way back for results.</summary>
    private static (WithComplement<LogSloped>[] Seeds, Func<LogSloped[], Gradient[]> OnTape) Seeded(
        ReadOnlySpan<WithComplement<Gradient>> inputs)
    {
        // A chance near 1 varies by its complement, which has the digits. Inputs that are one value are one variable.
        var given = inputs.ToArray();
        var varying = Array.ConvertAll(given, input => IsNearOne(input) ? input.Complement : input.Value);

        // Two ranges that are not on the tape may be different values, however equal their bounds.
        List<Gradient> distinct = [];
        Dictionary<int, int> sideOfEntry = [];
        int SideOf(Gradient input)
        {
            if (input.Entry != Tape.Constant && sideOfEntry.TryGetValue(input.Entry, out var side) && distinct[side] == input)
                return side;

            distinct.Add(input);
            return sideOfEntry[input.Entry] = distinct.Count - 1;
        }

        var sides = Array.ConvertAll(varying, input => Gradient.IsNumber(input) ? -1 : SideOf(input));
        Gradient[] variables = [.. distinct];
        var box = new SlopedBox(Array.ConvertAll(variables, variable => Radius(Extent.Of(variable.Value))));
        var ofSides = Array.ConvertAll(box.Variables, side => Variable(side, Extent.Of(variables[side].Value), box));

        var seeds = new WithComplement<LogSloped>[given.Length];
        for (var i = 0; i < seeds.Length; i++)
        {
            var own = sides[i] < 0 ? (double)varying[i].Value.Low : ofSides[sides[i]];
            seeds[i] = IsNearOne(given[i]) ? new(OneMinus(own), own) : new(own, OneMinus(own));
        }

        Gradient[] OnTape(LogSloped[] results)
        {
            Tape.Current.Operations += box.Operations;
            box.Operations = 0;
            return Array.ConvertAll(results, result => result.OnTape(variables));
        }

        return (seeds, OnTape);
    }

    private static bool IsNearOne(WithComplement<Gradient> input) =>
        input.Value.Value.Low >= 0.5 && input.Complement.Value.Low >= 0;

    // Never 0, so that a quantity whose slopes are not known is not taken to be at its centre.
    private static double Radius(Extent side) =>
        side.Low > 0
            ? Math.Max(double.Epsilon, (Math.Log(side.High) - Math.Log(side.Low)) / 2)
            : double.PositiveInfinity;

    private static LogSloped Variable(int index, Extent range, SlopedBox whole)
    {
        var box = whole.Along(index);
        var slopes = box.NewSlopes();
        slopes[Array.IndexOf(box.Variables, index)] = 1;
        var centre = range.Low > 0 ? Math.Sqrt(range.Low) * Math.Sqrt(range.High) : range.High;
        return new(centre, new(Math.Max(0, range.Low), range.High), slopes, box);
    }

    private Gradient OnTape(Gradient[] variables)
    {
        if (Box is null || IsZero)
            return Centre;

        var tape = Tape.Current;
        var entry = tape.NewEntry();
        for (var i = 0; i < Box.Variables.Length; i++)
        {
            var variable = variables[Box.Variables[i]];
            var slope = Bounds.Safe(Slope(i).Low, Slope(i).High);
            tape.Depends(variable.Entry, variable.IsRelative ? slope : slope / variable.Value);
        }

        return new(Range.Bounds, IsRelative: true, entry);
    }
}
