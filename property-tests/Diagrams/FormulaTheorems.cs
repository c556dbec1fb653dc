using FsCheck;

namespace IfrFunctional.PropertyTests.Diagrams;

public class FormulaTheorems
{
    [Theorem] public Property RewritingKeepsTheFunction() => Run.Of(FormulaLaws.RewritingKeepsTheFunction);
    [Theorem] public Property EachRewritingDoesItsJob() => Run.Of(FormulaLaws.EachRewritingDoesItsJob);
    [Theorem] public Property ModuleIsReachedOnlyThroughItsGate() => Run.Of(FormulaLaws.ModuleIsReachedOnlyThroughItsGate);
    [Theorem] public Property WideGateFallsIntoNarrowModules() => Run.Of(FormulaLaws.WideGateFallsIntoNarrowModules);
    [Theorem] public Property NetworkTableForgetsWhatIsBehindIt() => Run.Of(FormulaLaws.NetworkTableForgetsWhatIsBehindIt);
}
