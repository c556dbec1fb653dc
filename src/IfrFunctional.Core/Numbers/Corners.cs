namespace IfrFunctional.Core.Numbers;

/// <summary>A trapezoid whose corners carry their complements.</summary>
internal readonly record struct Corners(WithComplement A, WithComplement B, WithComplement C, WithComplement D)
{
    public Trapezoid Plain => new(A.Value, B.Value, C.Value, D.Value);

    public (WithComplement, WithComplement, WithComplement, WithComplement) All => (A, B, C, D);

    public bool IsRectangle => A == B && C == D;

    public Corners Mirrored => new(D.Swapped, C.Swapped, B.Swapped, A.Swapped);

    public static Corners Of(Trapezoid shape) =>
        new(
            DecimalText.Typed(shape.A),
            DecimalText.Typed(shape.B),
            DecimalText.Typed(shape.C),
            DecimalText.Typed(shape.D));

    /// <summary>A point, an interval, a triangle or a trapezoid, by the number of points.</summary>
    public static Corners Through(params ReadOnlySpan<WithComplement> points) =>
        new(points[0], points[(points.Length - 1) / 2], points[points.Length / 2], points[^1]);

    public WithComplement[] ToArray() => [A, B, C, D];

    public string List(bool asTriangle, Func<WithComplement, string> print) =>
        string.Join(", ", (asTriangle ? [A, B, D] : ToArray()).Select(print));

    public override string ToString() => $"({List(B == C, DecimalText.Print)})";
}
