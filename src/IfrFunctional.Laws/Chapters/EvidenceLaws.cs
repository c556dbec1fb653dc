using IfrFunctional.Laws.Cases;
using IfrFunctional.Laws.Cases.Mixed;
using IfrFunctional.Laws.Oracles;
using static IfrFunctional.Laws.Cases.Arbitraries;

namespace IfrFunctional.Laws.Chapters;

/// <summary>Causes that only sometimes act, and Bayes' rule, against the table of all states.</summary>
internal static class EvidenceLaws
{
    private const int Causes = 3;

    // The table subtracts from 1, and so is good to fewer digits than the library.
    private static readonly Tolerance Tabled = new(1e-9, 1e-13);
    private static readonly Tolerance Searched = Tolerance.Search with { Absolute = 1e-13 };

    // Posteriors that are closer than this count as equal in the table.
    private const double Apart = 1e-5;

    private static readonly SolveOptions Quick = new() { SearchEffort = 0.003 };

    private static readonly double[] OfRoots = [0.1, 0.2, 0.3];
    private static readonly Block[] Roots = [.. OfRoots.Select((chance, cause) => FaultTree.Event(BeliefNetwork.NameOf(cause), chance))];

    public static Law PosteriorIsTheRangeOverTheJointTable { get; } =
        new Claim(
            "In a network of gates and tables, a posterior runs from its least to its greatest value in the joint table at the corners of the box.",
            "P(x | E)[α] = [min, max] of P(x ∧ E; θ)/P(E; θ) over the corners θ with P(E; θ) > 0")
        {
            Cost = 2,
            Branches = [.. Enum.GetNames<BeliefKind>()],
        }.ForAll(
            BeliefNetwork.Any,
            network => Spans(network.Observed.Unreliability(), network.AtCorners(), network.Asked),
            network => network.Kinds);

    public static Law DiagnosisHasEachCausesPosterior { get; } =
        new Claim("So it is with each cause in a diagnosis, and its chance before the evidence is its own.", "after(x) = P(x | E); before(x) = P(x)")
        {
            Cost = 2,
        }.ForAll(BeliefNetwork.Any, network =>
        {
            var corners = network.AtCorners();
            return Law.All(network.Observed.Diagnose().Causes.Select(cause =>
                Spans(cause.After, corners, NodeOf(cause))
                & Law.Equal(cause.Before, network.Nodes[NodeOf(cause)].Chances[0].Number, Tabled)));
        });

    /// <summary>The difference has the sign of a function that is linear in each chance, so the corners decide.</summary>
    public static Law OrderOfCausesHoldsAtEveryCorner { get; } =
        new Claim(
            "A cause that is said to be more probable than another is nowhere less probable, and one that is so everywhere is said to be.",
            "x ≻ y ⇒ ∀θ: P(x | E; θ) ≥ P(y | E; θ); ∀θ: P(x | E; θ) > P(y | E; θ) ⇒ x ≻ y")
        {
            Cost = 2,
        }.ForAll(BeliefNetwork.Any, network =>
        {
            var (causes, corners) = (network.Observed.Diagnose().Causes, network.AtCorners());
            Relation Holds(Cause one, Cause other)
            {
                var leastLead = corners.Min(table => table.Posterior(NodeOf(one)) - table.Posterior(NodeOf(other)));
                return one.MoreProbableThan.Contains(other.Name) ? Law.AtMost(0, leastLead, Tabled) : Law.AtMost(leastLead, Apart, Tabled);
            }

            return Law.All(causes.SelectMany(_ => causes, Holds));
        });

    public static Law NoisyOrIsItsTable { get; } =
        new Claim("A noisy-or is the table of its own formula.", "P(g | S) = 1 − (1 − leak)·∏(1 − pᵢ) over i in S")
            .ForAll(BeliefNetwork.Gate(Causes, BeliefKind.NoisyOr).ToArbitrary(), gate =>
            {
                var noisy = gate with { Chances = [.. gate.Chances.Select(span => span with { Low = span.High })] };
                var rows = Enumerable.Range(0, 1 << gate.Parents.Length).Select(state => ChanceIn(noisy, state, span => span.High));
                var table = new BeliefNode(BeliefKind.Table, gate.Parents, [.. rows.Select(chance => new Span(chance, chance))]);
                FuzzyNumber WithFirstCause(BeliefNode node) =>
                    FaultTree.And(BeliefNetwork.Over(node, "g", Roots), Roots[0]).Unreliability();
                return Law.Equal(WithFirstCause(noisy), WithFirstCause(table), Tabled);
            });

    /// <summary>Only a coherent system has cut sets, so this also says that such a table is one.</summary>
    public static Law MonotoneTableKeepsItsCutSets { get; } =
        new Claim(
            "The cut sets of a monotone table are the rows that need each of their causes. Each has its row's chance, times that of its causes.",
            "S is a cut set ⇔ ∀i ∈ S: p(S) > p(S − i), and p(S) > 0; P(S) = p(S)·∏qᵢ")
            .ForAll(BeliefNetwork.Gate(Causes, BeliefKind.MonotoneTable).ToArbitrary(), gate =>
            {
                double Row(int state) => ChanceIn(gate, state, span => (span.Low + span.High) / 2);
                int[] In(int state) => [.. Enumerable.Range(0, gate.Parents.Length).Where(parent => int.IsOddInteger(state >> parent))];
                bool IsCutSet(int state) => Row(state) > 0 && In(state).All(parent => Row(state) > Row(state ^ (1 << parent)));
                double Chance(int state) => In(state).Aggregate(Row(state), (product, parent) => product * OfRoots[gate.Parents[parent]]);
                double[] expected = [.. Enumerable.Range(0, gate.Chances.Length).Where(IsCutSet).Select(Chance).Order()];

                Law.Assume(expected.Length > 0);
                var sets = BeliefNetwork.Over(gate, "g", Roots).CutSets(gate.Chances.Length);
                double[] found = [.. sets.Select(set => set.Probability).Order()];
                return Law.Equal(found.Length, expected.Length, Tolerance.None)
                    & Law.All(found.Zip(expected, (one, other) => Law.Equal(one, other, Tabled)));
            });

    /// <summary>With lives, repair, tests, spares, common causes and shared parameters.</summary>
    public static Law EveryPosteriorIsTheRangeOverAllStates { get; } =
        new Claim(
            "In a plant of every kind of unit, a posterior's cut holds the ratio in the chain of all states, and what it claims to attain is attained.",
            "attained ⊆ {P(x ∧ E at t; θ)/P(E at t; θ) : θ ∈ Θ[α]} ⊆ P(x | E)[α]")
        {
            Cost = 2,
        }.ForAll(EvidenceQuestion.Any, Depths, Places, (question, depth, place) =>
            MixedLaws.IsRange(question.Answer(Quick), question, depth, place));

    internal static Law[] All =>
        [
            PosteriorIsTheRangeOverTheJointTable,
            DiagnosisHasEachCausesPosterior,
            OrderOfCausesHoldsAtEveryCorner,
            NoisyOrIsItsTable,
            MonotoneTableKeepsItsCutSets,
            EveryPosteriorIsTheRangeOverAllStates,
        ];

    private static int NodeOf(Cause cause) => cause.Name[1] - '0';

    private static double ChanceIn(BeliefNode gate, int state, Func<Span, double> value) =>
        JointTable.Occurs(gate, [.. gate.Parents.Select((_, parent) => int.IsOddInteger(state >> parent))], value);

    private static Relation Spans(FuzzyNumber posterior, JointTable[] corners, int node)
    {
        var cut = posterior.AlphaCut(0);
        return Law.Equal(cut.Lower, corners.Min(table => table.Posterior(node)), Searched)
            & Law.Equal(cut.Upper, corners.Max(table => table.Posterior(node)), Searched);
    }
}
