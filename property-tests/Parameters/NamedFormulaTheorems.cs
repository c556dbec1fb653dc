using FsCheck;

namespace IfrFunctional.PropertyTests.Parameters;

public class NamedFormulaTheorems
{
    [Theorem] public Property FormulasAreEqualPartByPart() => Run.Of(NamedFormulaLaws.FormulasAreEqualPartByPart);
    [Theorem] public Property NumbersOfOneHashAreToldApart() => Run.Of(NamedFormulaLaws.NumbersOfOneHashAreToldApart);
    [Theorem] public Property InputsAreTiedJustWhenPulledApart() => Run.Of(NamedFormulaLaws.InputsAreTiedJustWhenPulledApart);
    [Theorem] public Property FunctionIsRefusedWhereItTurns() => Run.Of(NamedFormulaLaws.FunctionIsRefusedWhereItTurns);
    [Theorem] public Property RecordedFormulaLeavesOutWhatIsIdle() => Run.Of(NamedFormulaLaws.RecordedFormulaLeavesOutWhatIsIdle);
    [Theorem] public Property TraceNamesEachInputAndItsDirection() => Run.Of(NamedFormulaLaws.TraceNamesEachInputAndItsDirection);
}
