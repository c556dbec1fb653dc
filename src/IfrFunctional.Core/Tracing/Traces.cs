using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.EventTrees;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;
using IfrFunctional.Core.Structures;
using LanguageExt;
using Unit = IfrFunctional.Core.Structures.Unit;

namespace IfrFunctional.Core.Tracing;

/// <summary>
/// Shows the extension principle at work. A result that is computed from named parameters remembers its formula,
/// so naming every input of a structure makes each of its measures traceable.
/// </summary>
internal static class Traces
{
    /// <summary>
    /// The same structure, with each uncertain number named after its component, as in <c>pump.rate</c>.
    /// </summary>
    public static Structure Naming(Structure structure) => WithNumbers(structure, Named);

    /// <summary>The same for a scenario, whose frequency is named too.</summary>
    public static Scenario Naming(Scenario scenario) =>
        Scenario
            .Create(scenario.Name, Named($"{scenario.Name}.frequency", scenario.Frequency), Naming(scenario.Event))
            .Value();

    /// <summary>
    /// How a cut of a result comes about. A result with no named parameter in it has no inputs to show.
    /// </summary>
    public static Validation<Problem, Trace> Of(Number result, Level level) =>
        Cuts.At(result, [level])
            .Map(cuts =>
            {
                if (result is not Formula formula || cuts[0].IsEmpty)
                    return new Trace(cuts[0], [], [], []);

                var steps = Steps.Of(formula.Function, formula.Operands);
                var space = new ParameterSpace(formula.Function, formula.Operands);
                Cut[] box = [.. space.Parameters.Select(parameter => Cuts.One(parameter, level))];
                var search = new RangeSearch(formula.Options, new Allowance());
                var least = ExtensionPrinciple.EndOfRange(space, box, End.Lower, search);
                var greatest = ExtensionPrinciple.EndOfRange(space, box, End.Upper, search);

                var inputs = Enumerable
                    .Range(0, box.Length)
                    .Where(i => Reductions.FormOf(space.Parameters[i]) != NumberForm.Crisp)
                    .Select(i => new TracedInput(
                        space.Names[i] ?? NameWithin(steps, steps.ParameterPlaces[i]),
                        space.Parameters[i],
                        box[i],
                        DirectionOf(space.EffectOf(i)),
                        Trapezoidal.Point(least.Point[i]),
                        Trapezoidal.Point(greatest.Point[i])));
                var cut = new Cut(least.Bound, greatest.Bound, least.Provenance.With(greatest.Provenance)).Attaining(
                    new(least.Attained, greatest.Attained));
                return new Trace(cut, [.. inputs], NamedValues(steps, least.Point), NamedValues(steps, greatest.Point));
            });

    /// <summary>
    /// A cut of a life.
    /// The earliest life is where the lower end of R falls to its value, and the latest where the upper end does.
    /// </summary>
    /// <param name="life">The cut.</param>
    /// <param name="reliabilityAt">The trace of the reliability at a time, at the same level.</param>
    public static Trace OfLife(Cut life, Func<double, Trace> reliabilityAt) =>
        life.IsEmpty
            ? new(life, [], [], [])
            : reliabilityAt(Math.Min(life.Lower, double.MaxValue))
                .Joining(reliabilityAt(Math.Min(life.Upper, double.MaxValue)), life);

    /// <summary>Whether a number is arithmetic on named numbers, and so prints as its formula.</summary>
    public static bool IsWritten(Number number) => number is Formula { Written: not null };

    /// <summary>
    /// The formula that a result was made by, with the values at one end of a trace in the places of the names.
    /// </summary>
    public static string? Filled(Number formula, Trace trace, bool upper)
    {
        if (formula is not Formula whole)
            return null;

        var values = trace
            .Inputs.DistinctBy(input => input.Name)
            .ToDictionary(input => input.Name, input => upper ? input.AtUpper : input.AtLower);
        var space = new ParameterSpace(whole.Function, whole.Operands);
        WithComplement<Recorded> Input(Number number, string? name) =>
            Recorded.Input(Cuts.Core(name is null ? number : values.GetValueOrDefault(name, number)).Low);
        return space.At<Recorded>([.. space.Parameters.Zip(space.Names, Input)]).Value.Print();
    }

    internal static Structure WithNumbers(Structure structure, Func<string, Number, Number> replace)
    {
        // The copies of a component stay copies of one.
        var components = Folds
            .Units(structure)
            .Select(unit => unit.Component)
            .DistinctBy(component => component.Name)
            .ToDictionary(
                component => component.Name,
                component =>
                {
                    var behaviour = component.Behaviour;
                    var numbers = behaviour.ParameterNames.Select(
                        (name, i) => replace($"{component.Name}.{name}", AsShared(behaviour, i)));
                    return new Component(component.Name, behaviour.WithParameters([.. numbers]));
                });
        return Folds.Map(structure, part => part switch
        {
            Unit unit => new Unit(components[unit.Component.Name], unit.Copy),
            DynamicPart gate => gate.WithNumbers(number => replace(number.Name, number.Value)),
            _ => part,
        });
    }

    // A unit may itself name a number that it shares with another, as with its common cause.
    // That identity must not be lost.
    private static Number AsShared(Behaviour behaviour, int parameter) =>
        behaviour.Inputs.ElementAtOrDefault(parameter) is Formula { Name: not null } shared
            ? shared
            : behaviour.Parameters[parameter];

    private static Number Named(string name, Number number) =>
        number is Trapezoidal { IsPoint: true } or Formula { Name: not null }
            ? number
            : NamedParameters.AfterItsPlace(name, number);

    /// <summary>The value of each name at a point, also of those that stand for formulas.</summary>
    private static ImmutableDictionary<string, WithComplement> NamedValues(Steps steps, WithComplement[] point)
    {
        var values = steps.ParameterPlaces.Zip(point).ToDictionary();
        var named = ImmutableDictionary<string, WithComplement>.Empty;
        foreach (
            var step in steps.All.Where(step => step.Function is IOperation && step.Operands.All(values.ContainsKey)))
        {
            values[step.Place] = step.Function.ValueAt(Array.ConvertAll(step.Operands, place => values[place]));
            if (step.Function is Naming { Name: { } name })
                named = named.SetItem(name, values[step.Place]);
        }

        return named;
    }

    /// <summary>An input without a name is called after the first named formula that it stands in.</summary>
    private static string NameWithin(Steps steps, int place)
    {
        foreach (var step in steps.All.Where(step => step.Operands.Contains(place)))
        {
            if (step.Function is Naming { Name: { } name })
                return $"a number in {name}";
            place = step.Place;
        }

        return "a number";
    }

    private static Direction DirectionOf(Effect effect) =>
        effect switch
        {
            Effect.Raises => Direction.Raises,
            Effect.Lowers => Direction.Lowers,
            Effect.RaisesOrLowers => Direction.RaisesOrLowers,
            Effect.None => Direction.None,
            _ => Direction.Unknown,
        };
}
