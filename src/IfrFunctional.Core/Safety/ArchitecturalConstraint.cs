namespace IfrFunctional;

/// <summary>What route 1H of IEC 61508-2 allows one subsystem, by the element that limits it.</summary>
/// <param name="Subsystem">A part that stands in series at the top of the system.</param>
/// <param name="Element">Its component with the lowest level.</param>
/// <param name="Type">That element's type; null where none is given, which counts as B.</param>
/// <param name="SafeFailureFraction">The outer support of (λS + λDD)/(λS + λD).</param>
/// <param name="FaultTolerance">How many units may fail, whichever they are, with the function kept. Common causes do not count.</param>
/// <param name="Level">The highest level allowed at the fraction's lower end; 0 for none.</param>
public sealed record ArchitecturalConstraint(
    string Subsystem,
    string Element,
    ElementType? Type,
    Cut SafeFailureFraction,
    int FaultTolerance,
    int Level);
