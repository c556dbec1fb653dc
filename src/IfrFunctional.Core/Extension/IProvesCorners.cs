using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Extension;

/// <summary>A measure that can often prove at once which corner of a box holds an end of its range.</summary>
internal interface IProvesCorners
{
    /// <summary>The corner, if about so many operations prove one.</summary>
    ProvedCorner Corner(Cut[] box, End end, long work);
}

/// <summary>The corner, or null where none was proved, and the operations that were spent on it.</summary>
internal readonly record struct ProvedCorner(WithComplement[]? Point, double Work);
