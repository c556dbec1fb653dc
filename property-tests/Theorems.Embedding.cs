using FsCheck;

namespace IfrFunctional.PropertyTests;

public class ValueTheorems
{
    [Theorem] public Property NumbersSurviveJson() => Run.Of(ValueLaws.NumbersSurviveJson);
    [Theorem] public Property ResultsSurviveJson() => Run.Of(ValueLaws.ResultsSurviveJson);
    [Theorem] public Property FormatThenParseKeepsTheValue() => Run.Of(ValueLaws.FormatThenParseKeepsTheValue);
    [Theorem] public Property SystemsCompareByValue() => Run.Of(ValueLaws.SystemsCompareByValue);
    [Theorem] public Property TrainsOfTheSameUnitsAreRefused() => Run.Of(ValueLaws.TrainsOfTheSameUnitsAreRefused);
    [Theorem] public Property UnitsConvertByTheirLengths() => Run.Of(ValueLaws.UnitsConvertByTheirLengths);
    [Theorem] public Property TraitsFollowFromTheParts() => Run.Of(ValueLaws.TraitsFollowFromTheParts);
}

public class RigourTheorems
{
    [Theorem] public Property RigorousCutHoldsTheExactRange() => Run.Of(RigourLaws.RigorousCutHoldsTheExactRange);
    [Theorem] public Property RigorousCutHoldsAPeakInside() => Run.Of(RigourLaws.RigorousCutHoldsAPeakInside);
    [Theorem] public Property RigorousCutHoldsAFormula() => Run.Of(RigourLaws.RigorousCutHoldsAFormula);
    [Theorem] public Property RigorousCutAgreesWithThePlainOne() => Run.Of(RigourLaws.RigorousCutAgreesWithThePlainOne);
    [Theorem] public Property RigourIsRefusedWhereItCannotHold() => Run.Of(RigourLaws.RigourIsRefusedWhereItCannotHold);
}
