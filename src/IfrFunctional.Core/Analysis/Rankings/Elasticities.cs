using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Analysis.Rankings;

/// <summary>Which input to improve: ∂ ln result / ∂ ln input at the nominal values, as a central difference.</summary>
internal static class Elasticities
{
    // The share by which an input moves each way. The error of the difference is about its square.
    private const double Step = 1e-4;

    // An integral's own error, over that step, could look like an elasticity of this size.
    private const double Noise = 1e-7;

    public static ImmutableArray<Elasticity> Of(Number formula, NamedInputs inputs, SolveOptions options)
    {
        var steps = new NamedSteps(formula);
        var cuts = InputCuts.Prepare(steps.Space.Parameters, [Level.Nominal]);
        var nominal = new Neighbourhood(steps, [.. steps.Space.Parameters.Select(each => cuts[each][0].Low)], options);

        Elasticity InInput(string name)
        {
            options.Cancellation.ThrowIfCancellationRequested();

            // To raise a coverage of 99% by 1% would be to make it perfect. What can be improved is the 1% that it lacks.
            var (place, byComplement) = (steps.PlaceOf(name), inputs.IsChanceOfSuccess(name));
            var input = nominal.ValueAt(place);
            var size = byComplement ? input.Complement : input.Value;
            double Result(double share) =>
                nominal.ValueWith(new() { [place] = input.Plus((byComplement ? -size : size) * share) }).Value;

            var elasticity = (Result(Step) - Result(-Step)) / (2 * Step * nominal.Value.Value);
            return new(byComplement ? $"1 − {name}" : name, size, elasticity);
        }

        // In single precision, inputs that differ only by rounding keep the order of the model.
        return
        [
            .. inputs
                .Listed.Select(input => InInput(input.Name))
                .Where(found => double.IsFinite(found.Value) && Math.Abs(found.Value) > Noise)
                .OrderByDescending(found => (float)Math.Abs(Math.Round(found.Value / Noise))),
        ];
    }
}
