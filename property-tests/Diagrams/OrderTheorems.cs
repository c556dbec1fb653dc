using FsCheck;

namespace IfrFunctional.PropertyTests.Diagrams;

public class OrderTheorems
{
    [Theorem] public Property WalkEntersTheBestArgumentFirst() => Run.Of(OrderLaws.WalkEntersTheBestArgumentFirst);
    [Theorem] public Property HeaviestInputComesNext() => Run.Of(OrderLaws.HeaviestInputComesNext);
    [Theorem] public Property FrontierIsNeverWidenedByAPull() => Run.Of(OrderLaws.FrontierIsNeverWidenedByAPull);
    [Theorem] public Property FiveOrdersAreRaced() => Run.Of(OrderLaws.FiveOrdersAreRaced);
}
