using FsCheck;

namespace IfrFunctional.PropertyTests;

public class ParameterTheorems
{
    [Theorem] public Property NamedNumberCancels() => Run.Of(ParameterLaws.NamedNumberCancels);
    [Theorem] public Property FormulaCutIsItsRange() => Run.Of(ParameterLaws.FormulaCutIsItsRange);
    [Theorem] public Property SharedRatesGiveTheRange() => Run.Of(ParameterLaws.SharedRatesGiveTheRange);
    [Theorem] public Property NameUsedOnceChangesNothing() => Run.Of(ParameterLaws.NameUsedOnceChangesNothing);
    [Theorem] public Property SharedNameActsAsCopies() => Run.Of(ParameterLaws.SharedNameActsAsCopies);
    [Theorem] public Property ShortcutsAgreeWithTheGeneralPath() => Run.Of(ParameterLaws.ShortcutsAgreeWithTheGeneralPath);
    [Theorem] public Property SharingNeverWidens() => Run.Of(ParameterLaws.SharingNeverWidens);
}

public class ShapeTheorems
{
    [Theorem] public Property TrapezoidIsOneShape() => Run.Of(ShapeLaws.TrapezoidIsOneShape);
    [Theorem] public Property TableIsJoinedByStraightLines() => Run.Of(ShapeLaws.TableIsJoinedByStraightLines);
    [Theorem] public Property CutsThatAreNotNestedAreRefused() => Run.Of(ShapeLaws.CutsThatAreNotNestedAreRefused);
    [Theorem] public Property SidesAreTheMembership() => Run.Of(ShapeLaws.SidesAreTheMembership);
    [Theorem] public Property ShapeActsThroughItsCuts() => Run.Of(ShapeLaws.ShapeActsThroughItsCuts);
}
