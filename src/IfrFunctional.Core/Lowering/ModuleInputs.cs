using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Lowering;

/// <summary>The inputs of a module's chain, listed as they are met, each with what it does to the module.</summary>
internal sealed class ModuleInputs
{
    private const string AndOthers = ", and its twins'";

    private readonly List<NamedParameter> inputs = [];
    private readonly List<Effect> effects = [];
    private readonly Dictionary<object, int> places = [];

    /// <summary>The value of every chance of an order. It is known again as this very object.</summary>
    public static Number AnyOrder { get; } = Trapezoidal.Create(new Trapezoid(0, 0, 1, 1), new Trapezoid(0, 0, 1, 1)).Value();

    public ImmutableArray<NamedParameter> All => [.. inputs];

    public ImmutableArray<Effect> Effects => [.. effects];

    /// <summary>The number under its name, so that it is one value in every module that has it.</summary>
    public static Number Shared(NamedParameter number) =>
        number.Value is Trapezoidal { IsPoint: true } or Parameters.Formula { IsOneValue: true }
            ? number.Value
            : NamedParameters.Create(number.Name, number.Value).Value();

    /// <summary>Where a component's inputs begin.</summary>
    /// <param name="component">The component.</param>
    /// <param name="ofWorking">What the working of one of its units does to the module.</param>
    /// <param name="kind">What it has in common with others that are to have the same inputs, if any are.</param>
    public int Add(Component component, Effect ofWorking, object? kind = null)
    {
        var behaviour = component.Behaviour;
        var first = Add(kind ?? component.Name, NumbersOf(component));

        for (var input = 0; input < behaviour.Inputs.Length; input++)
        {
            // A shape makes a life longer at some times and shorter at others, and a module looks at many times.
            var onUnit = behaviour.EffectOf(input).HasOneDirection() ? behaviour.EffectOf(input) : Effect.Unknown;
            effects[first + input] = effects[first + input].Plus(onUnit.Then(ofWorking));
        }

        return first;
    }

    /// <summary>The places of all inputs of some components whose working helps.</summary>
    public int[] PlacesOf(IEnumerable<Component> components) =>
        [.. components.SelectMany(component => Enumerable.Range(Add(component, Effect.Raises), component.Behaviour.Inputs.Length))];

    /// <summary>A chance or a share that belongs to a gate.</summary>
    public Share Add(NamedParameter share, Effect effect, object? kind = null) =>
        Share.Of(PlaceOf(share, effect, kind), Cuts.OuterSupport(share.Value));

    /// <summary>The chance that one thing comes before others at one instant. Nothing is known of it.</summary>
    public Share AddOrder(string name) => Add(new NamedParameter(name, AnyOrder), Effect.Unknown);

    /// <summary>The place of any one number.</summary>
    public int PlaceOf(NamedParameter number, Effect effect, object? kind = null)
    {
        var place = Add(kind ?? number, [number with { Value = Shared(number) }]);
        effects[place] = effects[place].Plus(effect);
        return place;
    }

    // A tested unit has named the inputs that it shares with its common cause, and may have one more than it has parameters.
    private static NamedParameter[] NumbersOf(Component component)
    {
        var names = HelperUnits.NamesOf(component);
        if (component.Behaviour is not TestedUnit tested)
            return [.. names.Zip(HelperUnits.Shared(component).Inputs, Named)];

        var numbers = names.Append($"{component.Name}.proof-test-share").Zip(tested.Inputs, Named);
        return [.. numbers.Select(number => number with { Value = Shared(number) })];
    }

    private static NamedParameter Named(string name, Number value) => new(name, value);

    private int Add(object key, NamedParameter[] numbers)
    {
        if (places.TryAdd(key, inputs.Count))
        {
            inputs.AddRange(numbers);
            effects.AddRange(Enumerable.Repeat(Effect.None, inputs.Count - effects.Count));
        }

        // An input that stands for the numbers of several components says so.
        foreach (var (place, number) in numbers.Index())
        {
            var known = inputs[places[key] + place];
            if (known.Name != number.Name && !known.Name.EndsWith(AndOthers, StringComparison.Ordinal))
                inputs[places[key] + place] = known with { Name = known.Name + AndOthers };
        }

        return places[key];
    }
}
