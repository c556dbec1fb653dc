using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Structures;

/// <summary>
/// Fleming's β-factor model: a share β of the failures of like units has a cause that fails them all.
/// </summary>
public static class CommonCause
{
    /// <summary>The name of the unit that stands for a component's common cause.</summary>
    internal static string NameFor(string component) => $"{component} (common cause)";

    /// <summary>Whether a component is the common cause of another.</summary>
    internal static bool IsCause(Component component) =>
        component.Behaviour is TestedUnit tested
            ? tested.Plan.Role == CauseRole.Common
            : component.Name.EndsWith(NameFor(""), StringComparison.Ordinal);

    /// <summary>
    /// Copies of a unit, each of which keeps the share 1 − β of its rate or fixed probability.
    /// Each stands in series with one more unit of the same kind, which has the share β and is the same for all.
    /// A single unit has none to share a cause with, and stays as it is.
    /// </summary>
    /// <param name="original">A unit with a fixed probability, or an exponential, repairable or tested one.</param>
    /// <param name="count">How many copies there are.</param>
    /// <param name="beta">β.</param>
    /// <param name="detectedBeta">β for the failures that diagnostics find; by default the same.</param>
    public static Validation<Problem, ImmutableArray<Structure>> Copies(
        Structure original,
        int count,
        Number beta,
        Number? detectedBeta = null)
    {
        if (original is not Unit { Copy: "", Component: { Name: var name, Behaviour: var behaviour } })
            return Bad($"'{original}' is not one component; a common cause is for the copies of a component.");

        Option<Problem>[] problems =
        [
            ChainBehaviour.NoShare("beta", beta),
            detectedBeta is null ? NoProblem : ChainBehaviour.NoShare("beta-detected", detectedBeta),
            detectedBeta is null || behaviour is TestedUnit
                ? NoProblem
                : Bad(
                    $"beta-detected is for the failures that diagnostics find, but '{name}' is not a tested unit; leave it out."),
        ];
        return UnlessThen(problems, () =>
            from own in Part(name, behaviour, beta, detectedBeta, CauseRole.Own)
            from common in Part(name, behaviour, beta, detectedBeta, CauseRole.Common)
            from copies in Blocks.Copies(own, count)
            select count == 1
                ? [original]
                : ImmutableArray.CreateRange(copies, Structure (copy) => new AtLeast(2, [copy, common])));
    }

    /// <summary>
    /// Copies of a whole block, such as a channel, in which each component with a β has one common cause for all its units.
    /// </summary>
    internal static Validation<Problem, ImmutableArray<Structure>> CopiesOfBlock(
        Structure block,
        int count,
        IReadOnlyDictionary<string, (Number Beta, Number? Detected)> betas)
    {
        var units = Folds.Units(block);
        var names = units.Select(unit => unit.Component.Name).ToHashSet();
        Unit[] lone = [.. units.Where(unit => betas.ContainsKey(unit.Component.Name) && !names.Contains(NameFor(unit.Component.Name)))];
        var waiting = Folds.Parts(block).OfType<DynamicPart>().SelectMany(part => Folds.Units(part)).Select(unit => unit.Component.Name);
        Option<Problem>[] problems =
        [
            .. betas.Keys.Except(names).Select(name => Bad($"'{name}' has a beta, but is not in '{block}'; name one of its components.")),
            .. waiting.Intersect(lone.Select(unit => unit.Component.Name)).Select(name => Bad(
                $"'{name}' has a common cause, but its order of failure matters within '{block}'; put a component for that cause in series with the copies.")),
        ];

        Validation<Problem, Structure> Split(Unit unit)
        {
            var (beta, detectedBeta) = betas[unit.Component.Name];
            return from pair in Copies(new Unit(unit.Component, ""), 2, beta, detectedBeta)
                   let own = (Unit)pair[0].Parts[0]
                   select (Structure)new AtLeast(2, [new Unit(own.Component, unit.Copy), pair[0].Parts[1]]);
        }

        static Structure WithOneCause(Structure copy) =>
            Folds.Map(copy, part => part is Unit unit && IsCause(unit.Component) ? new Unit(unit.Component, "") : part);

        return count == 1
            ? Unless(problems, () => ImmutableArray.Create(block))
            : from split in UnlessThen(problems, () => All(lone.Select(Split)))
              let splitOf = lone.Zip(split, (unit, parts) => (unit.Identity, parts)).ToDictionary()
              let shared = Folds.Map(block, part => part is Unit unit ? splitOf.GetValueOrDefault(unit.Identity, part) : part)
              from copies in Blocks.Copies(shared, count)
              select ImmutableArray.CreateRange(copies, WithOneCause);
    }

    /// <summary>The units' own parts and their common one, if all come from one call of <see cref="Copies"/>.</summary>
    internal static (Structure[] Own, Unit Common)? OfAll(ImmutableArray<Structure> parts) =>
        parts is [AtLeast { Parts: [Unit first, Unit common] }, ..]
        && common.Name == NameFor(first.Component.Name)
        && parts.All(part => part is AtLeast { K: 2, Parts: [Unit, var other] } && other == common)
            ? ([.. parts.Select(part => part.Parts[0])], common)
            : null;

    private static Validation<Problem, Structure> Part(
        string name,
        Behaviour behaviour,
        Number beta,
        Number? detectedBeta,
        CauseRole role)
    {
        var namedBeta = ChainBehaviour.Shared(name, "beta", beta);
        var share = role == CauseRole.Own ? Arithmetic.Complement(namedBeta) : namedBeta;
        Number Shared(string quantity, int parameter) =>
            ChainBehaviour.Shared(name, quantity, behaviour.Parameters[parameter]);
        Number ShareOf(Number whole) => Arithmetic.Multiply(share, whole);

        var part = behaviour switch
        {
            TestedUnit tested => Valid<Behaviour>(tested.Split(name, beta, detectedBeta, role)),
            FixedProbability { IsUnreliability: true } => FixedProbability.OfUnreliability(
                ShareOf(Shared("unreliability", 0))),
            FixedProbability => FixedProbability.OfUnreliability(
                ShareOf(Arithmetic.Complement(Shared("reliability", 0)))),
            Repairable => Repairable.Create(ShareOf(Shared("rate", 0)), Shared("repair-time", 1)),
            Lifetime life when life.Distribution == Distributions.Exponential => Exponential(
                ShareOf(Shared("rate", 0))),
            Lifetime life when life.Distribution == Distributions.ExponentialByMean => Arithmetic
                .Divide(share, Shared("mean", 0))
                .Bind(Exponential),
            _ => Bad(
                $"a common cause shares out a constant rate or a fixed probability, but '{name}' is '{behaviour}'; put a component of its own for that cause in series with the copies."),
        };
        return part.Bind(found => Blocks.Component(role == CauseRole.Own ? name : NameFor(name), found));
    }

    private static Validation<Problem, Behaviour> Exponential(Number rate) =>
        Lifetime.Create(Distributions.Exponential, [rate]);
}
