using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Lifetimes.Maintained;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;
using Unit = IfrFunctional.Core.Structures.Unit;

namespace IfrFunctional.Core.Lowering;

/// <summary>
/// The stresses of a mission. In a chain a stress multiplies a component's failure rates, or divides its mean lives.
/// Those numbers get names before the chains are made, and are known again by them among a chain's inputs.
/// </summary>
internal sealed class Stresses(Phased mission)
{
    private readonly Dictionary<Number, (string Component, bool IsRate)> marked = [];

    /// <summary>A component's stress in each phase; null where it has none. Its common cause has the same.</summary>
    public NamedParameter?[] On(string component) =>
        [
            .. mission.Phases.Select(phase =>
                phase.Stress.Where(each => each.Component == component || CommonCause.NameFor(each.Component) == component)
                    .Select(phase.Named)
                    .FirstOrDefault()),
        ];

    /// <summary>The component whose stress scales an input of a chain, if there is one.</summary>
    public (string Component, bool IsRate)? Scaling(Number input) => marked.TryGetValue(input, out var found) ? found : null;

    public Validation<Problem, Governed> Marking(Governed system)
    {
        var stressed = Folds
            .Units(system)
            .Select(unit => unit.Component)
            .DistinctBy(component => component.Name)
            .Where(component => component.Behaviour is { AsChain: not null, ChangesWithTime: true })
            .Where(component => On(component.Name).Any(stress => stress is not null))
            .ToArray();
        var unfit = stressed.Select(component =>
            component.Behaviour is Lifetime or Repairable or TestedUnit or MarkovUnit { IsRepaired: false }
                ? NoProblem
                : mission.Naming(Bad($"stresses '{component.Name}', of whose rates it is not known which are wear and which are repair; leave that stress out, or make it a repairable component.")));

        return Unless(unfit, () =>
        {
            var components = stressed.ToDictionary(component => component.Name, Marked);
            return Rewriting.Of(system, (part, rebuilt) =>
                part is Unit unit && components.TryGetValue(unit.Component.Name, out var component)
                    ? new Unit(component, unit.Copy)
                    : rebuilt);
        });
    }

    private Component Marked(Component component)
    {
        var behaviour = component.Behaviour;
        Number Mark(Number number, int place)
        {
            var quantity = behaviour.ParameterNames[place];
            var isFailureData = behaviour switch
            {
                MarkovUnit => true,
                TestedUnit => TestedPlan.IsRate(quantity),
                Repairable => place == 0,
                _ => place == behaviour.Parameters.Length - 1,
            };
            if (!isFailureData)
                return number;

            // A tested unit and its common cause have one rate.
            var owner = (behaviour as TestedUnit)?.Plan.Owner ?? component.Name;
            var name = $"{owner}.{quantity}";
            var hasThatName = number is Parameters.Formula { Function: Parameters.Naming { Name: var given } } && given == name;
            var named = hasThatName ? number : NamedParameters.AfterItsPlace(name, number);
            marked[named] = (component.Name, IsRate: behaviour is not Lifetime || behaviour.EffectOf(place) == Effect.Lowers);
            return named;
        }

        return new(component.Name, behaviour.WithParameters([.. behaviour.Parameters.Select(Mark)]));
    }
}
