using IfrFunctional.Laws.Chapters;

namespace IfrFunctional.Laws;

/// <summary>All the laws of the library.</summary>
public static class LawBook
{
    /// <summary>
    /// The laws by subject. The lifetime laws are those of <see cref="LifetimeLaws"/> for the built-in distributions.
    /// </summary>
    public static IReadOnlyList<(string Title, IReadOnlyList<Law> Laws)> Chapters { get; } =
    [
        ("Cuts", CutLaws.All),
        ("Grades and summaries", GradeLaws.All),
        ("Reductions", ReductionLaws.All),
        ("The corollaries", CorollaryLaws.All),
        ("Arithmetic", ArithmeticLaws.All),
        ("Shapes", ShapeLaws.All),
        ("Named parameters", ParameterLaws.All),
        ("Structures", StructureLaws.All),
        ("Large systems", LargeSystemLaws.All),
        ("Bands", BandLaws.All),
        ("Mean chance", MeanChanceLaws.All),
        ("Measures", MeasureLaws.All),
        ("Maintained systems", MaintenanceLaws.All),
        ("Safety functions", SafetyLaws.All),
        ("Mixed systems", MixedLaws.All),
        ("Order and phases", OrderLaws.All),
        ("Production", ProductionLaws.All),
        ("Chances and evidence", EvidenceLaws.All),
        ("Survival", SurvivalLaws.All),
        ("Every kind of unit", PlantLaws.All),
        ("Searches", SearchLaws.All),
        ("Enclosures", EnclosureLaws.All),
        ("Rigorous bounds", RigourLaws.All),
        ("Estimates", EstimateLaws.All),
        ("Field data", FieldDataLaws.All),
        ("Experts", ExpertLaws.All),
        ("Importance", ImportanceLaws.All),
        ("Event trees", EventTreeLaws.All),
        ("Open-PSA's failure models", ExpressionLaws.All),
        ("Traces and approximations", TraceLaws.All),
        ("Designs", DesignLaws.All),
        ("Printed formulas and approximations", ExplanationLaws.All),
        ("Limits from above", LimitLaws.All),
        ("Open-PSA's operators and deviates", OperatorLaws.All),
        ("Many tops", ManyTopLaws.All),
        ("Choosing between designs", ComparisonLaws.All),
        ("Large designs", LargeDesignLaws.All),
        ("Tangled designs", TangledDesignLaws.All),
        ("Further functions", FunctionLaws.All),
        ("Writing and reading", WritingLaws.All),
        ("Edges", EdgeLaws.All),
        ("Tight ends", TightnessLaws.All),
        ("Values", ValueLaws.All),
        ("Agreement", AgreementLaws.All),
        ("Lifetimes", LifetimeLaws.BuiltIn),
    ];

    /// <summary>Every law, in the order of the chapters.</summary>
    public static IReadOnlyList<Law> All { get; } = [.. Chapters.SelectMany(chapter => chapter.Laws)];
}
