namespace IfrFunctional;

/// <summary>The type of an element in IEC 61508-2, which its certificate states.</summary>
public enum ElementType
{
    /// <summary>All its failure modes are known, as those of a valve or a relay are.</summary>
    A,

    /// <summary>Any other, such as one that holds a processor.</summary>
    B,
}
