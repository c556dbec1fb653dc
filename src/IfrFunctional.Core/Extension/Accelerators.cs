using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Extension;

// A measure may implement these to be solved sooner. None changes what its range is.

/// <summary>A measure whose cuts at all levels can be found together.</summary>
internal interface IHasShortcut
{
    /// <summary>The cuts, for inputs that vary independently; null where the shortcut does not apply.</summary>
    CutTable? CutsOf(ImmutableArray<Number> inputs, InputCuts cuts);
}

/// <summary>A measure that knows on which faces of a box its extremes lie.</summary>
internal interface IHasFaces
{
    /// <summary>Parts of the box, one of which holds the end of the range.</summary>
    IReadOnlyList<Cut[]> Faces(Cut[] box, End end);
}

/// <summary>A measure with a way of its own to bound its range, for a search that does not close.</summary>
internal interface IHasBound
{
    /// <summary>
    /// A value that the measure does not pass over the box, found in about so many operations; null for none.
    /// </summary>
    WithComplement? Bound(Cut[] box, End end, long work);
}
