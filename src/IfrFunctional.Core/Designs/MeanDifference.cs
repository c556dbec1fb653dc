using IfrFunctional.Core.Analysis.Maintained;
using IfrFunctional.Core.Engine.Diagrams;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Numerics.NonNegative;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;
using IfrFunctional.Core.Queries;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Designs;

/// <summary>The mean over a mission of a <see cref="Contrast"/>: the difference is taken at each time, and averaged then.</summary>
/// <param name="Contrast">The systems.</param>
/// <param name="Mission">The mission of the whole.</param>
/// <param name="Critical">For a difference of frequencies, the critical states of each part and then of the whole.</param>
/// <param name="Per">The span that failures are counted in.</param>
internal sealed record MeanDifference(Contrast Contrast, Mission Mission, ImmutableArray<CriticalDiagram> Critical, double Per)
    : IMeasure, ICalculation, IIsWorthAProof
{
    // Each term is given as k·x, k·y and y/x.
    private const int ValuesInTerm = 3;

    private bool IsOfFrequency => !Critical.IsEmpty;

    /// <summary>PFD₁ − PFD₂ = the mean of P(the conditions)·(P(only the first is down) − P(only the second is)).</summary>
    public static Validation<Problem, Number> OfDown(Departure departure, double? time, SolveOptions options) =>
        from contrast in Contrast.Of(departure.Either, departure.Parts, options)
        from ofWhole in MeanUnavailability.Of(contrast.Whole, "pfd", time, options)
        select new MeanDifference(contrast, ofWhole.Mission, [], Per: 1).Range(options);

    /// <summary>In series with a shared part C, w = w_C·A + A_C·w_own. So w₁ − w₂ = w_C·(U₂ − U₁) + A_C·(w₁ − w₂).</summary>
    /// <param name="parts">The shared part and each design's own, which are static and coherent.</param>
    /// <param name="query">The frequency, the PFH or the number of failures.</param>
    /// <param name="per">The span that failures are counted in.</param>
    /// <param name="options">The budgets.</param>
    public static Validation<Problem, Number> OfFrequency(Structure[] parts, Query query, double per, SolveOptions options) =>
        from contrast in Contrast.Of(new AtLeast(parts.Length, [.. parts]), parts, options)
        from mission in query is FrequencyQuery
            ? Mission.Instant(contrast.Whole, query.Time ?? double.PositiveInfinity, options)
            : Mission.Of(contrast.Whole, query.Name, query.Time, options)
        from critical in All(contrast.Parts.Append(contrast.Whole).Select(system => CriticalDiagram.Of(system.Diagram, options)))
        select new MeanDifference(contrast, mission, critical, per).Range(options);

    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>
    {
        T sum = 0;
        foreach (var term in this.Run(inputs).Chunk(ValuesInTerm))
            sum += Contrast.Difference(term[0], term[1], ratio: term[2]);
        return Complements.Of(Per * sum);
    }

    /// <summary>Both designs' chances of being down are straight lines in the fixed probability of one unit.</summary>
    public Effect EffectOf(int input)
    {
        var whole = Contrast.Whole;
        var component = whole.Inputs.ComponentOf(input);
        var isStraight = whole.Inputs.Behaviours[component] is FixedProbability && whole.UnitCounts[component] == 1;
        return isStraight ? Effect.RaisesOrLowers : Effect.Unknown;
    }

    T[] ICalculation.At<T>(WithComplement<T>[] inputs)
    {
        var ofWhole = IsOfFrequency ? Critical[^1] : null;
        var whole = Mission.CourseOf(ofWhole, inputs);

        SystemCourse<T>[] parts = [.. Contrast.Parts.Select((part, i) => new SystemCourse<T>(part, IsOfFrequency ? Critical[i] : null))];
        var nodes = Mission.Nodes(ofWhole, inputs, isFine: T.IsDouble).ToArray();

        List<T> terms = [];
        void Add(T shared, T x, T y) => terms.AddRange(shared * x, shared * y, y / x);

        // Each component is solved once, for all three parts.
        foreach (var ((_, _, weight), components) in nodes.Zip(whole.ComponentsAtEach(nodes.Select(node => (node.Start, node.Offset)))))
        {
            Failing<T> Part(int part) => parts[part].Given(Contrast.Pick(part, components));
            var (shared, first, second) = (Part(0), Part(1), Part(2));
            if (IsOfFrequency)
            {
                Add(weight * shared.Frequency, second.Chances.Fails, first.Chances.Fails);
                Add(weight * shared.Chances.Works, first.Frequency, second.Frequency);
            }
            else
            {
                Add(weight * shared.Chances.Fails, first.Chances.Fails, second.Chances.Fails);
            }
        }

        return [.. terms];
    }

    private Number Range(SolveOptions options) => ExtensionPrinciple.Apply(this, Contrast.Whole.Inputs.Numbers, options);
}
