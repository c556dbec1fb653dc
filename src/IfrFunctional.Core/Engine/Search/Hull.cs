namespace IfrFunctional.Core.Engine.Search;

/// <summary>A part's chances of working and of having failed, with one more quantity that goes with them.</summary>
internal readonly record struct Vertex(double Works, double Fails, double Height)
{
    /// <summary>The point a share of the way to another; beyond it for a share above 1.</summary>
    public Vertex Toward(Vertex other, double share) =>
        new(
            Works + ((other.Works - Works) * share),
            Fails + ((other.Fails - Fails) * share),
            Height + ((other.Height - Height) * share));
}

/// <summary>
/// The upper side of a convex polygon in the plane of a chance of working and a height, from left to right.
/// </summary>
internal sealed class Hull
{
    // Where the chance of working is always near 1, it is measured by the chance of failing, which has the digits.
    private readonly bool byFailure;

    private Hull(List<Vertex> vertices, bool byFailure) => (Vertices, this.byFailure) = (vertices, byFailure);

    public List<Vertex> Vertices { get; }

    /// <summary>How far the chance of working ranges.</summary>
    public double Width => PlaceOf(Vertices[^1]) - PlaceOf(Vertices[0]);

    /// <summary>The lowest such side that no point lies above, by Andrew's monotone chain.</summary>
    public static Hull Over(Span<Vertex> points)
    {
        var byFailure = true;
        foreach (var point in points)
            byFailure &= point.Fails < point.Works;

        var hull = new Hull([], byFailure);
        var places = new double[points.Length];
        for (var i = 0; i < places.Length; i++)
            places[i] = hull.PlaceOf(points[i]);
        places.AsSpan().Sort(points);

        foreach (var point in points)
            hull.Append(point);
        return hull;
    }

    /// <summary>How far to the right a vertex lies.</summary>
    public double PlaceOf(Vertex vertex) => byFailure ? -vertex.Fails : vertex.Works;

    /// <summary>The same side, lowered to a straight line wherever it was above it.</summary>
    public Hull Under(Func<Vertex, double> line)
    {
        List<Vertex> lowered = [];
        for (var i = 0; i < Vertices.Count; i++)
        {
            var excess = Vertices[i].Height - line(Vertices[i]);
            var earlierExcess = i == 0 ? excess : Vertices[i - 1].Height - line(Vertices[i - 1]);
            if (Math.Sign(excess) * Math.Sign(earlierExcess) < 0)
                lowered.Add(Vertices[i - 1].Toward(Vertices[i], earlierExcess / (earlierExcess - excess)));
            if (excess <= 0 || i == 0 || i == Vertices.Count - 1)
                lowered.Add(Vertices[i] with { Height = Math.Min(Vertices[i].Height, line(Vertices[i])) });
        }

        return new(lowered, byFailure);
    }

    /// <summary>The left and the right half.</summary>
    public Hull[] Halves()
    {
        var middle = (PlaceOf(Vertices[0]) + PlaceOf(Vertices[^1])) / 2;
        var next = Math.Max(1, Vertices.FindIndex(vertex => PlaceOf(vertex) >= middle));
        var (before, after) = (Vertices[next - 1], Vertices[next]);
        var joint = before.Toward(after, (middle - PlaceOf(before)) / (PlaceOf(after) - PlaceOf(before)));
        return [Over([.. Vertices[..next], joint]), Over([joint, .. Vertices[next..]])];
    }

    /// <summary>
    /// A side with fewer vertices that is nowhere lower. It drops the edges whose neighbours meet least far above them.
    /// </summary>
    public Hull Coarsened(int mostVertices)
    {
        List<Vertex> vertices = [.. Vertices];
        List<(Vertex Vertex, double Rise)> meetings = [.. vertices.Select((_, edge) => Meeting(vertices, edge))];
        while (vertices.Count > mostVertices)
        {
            var edge = meetings.Index().MinBy(meeting => meeting.Item.Rise).Index;
            if (double.IsInfinity(meetings[edge].Rise))
                break;

            vertices[edge] = meetings[edge].Vertex;
            vertices.RemoveAt(edge + 1);
            meetings.RemoveAt(edge + 1);
            for (var near = Math.Max(0, edge - 2); near < Math.Min(vertices.Count, edge + 2); near++)
                meetings[near] = Meeting(vertices, near);
        }

        return new(vertices, byFailure);
    }

    private double Slope(Vertex from, Vertex to) => (to.Height - from.Height) / (PlaceOf(to) - PlaceOf(from));

    private void Append(Vertex point)
    {
        if (Vertices is [.., var last] && PlaceOf(last) == PlaceOf(point))
        {
            if (point.Height <= last.Height)
                return;
            Vertices.RemoveAt(Vertices.Count - 1);
        }

        while (Vertices is [.., var before, var middle] && Slope(before, middle) <= Slope(middle, point))
            Vertices.RemoveAt(Vertices.Count - 1);
        Vertices.Add(point);
    }

    /// <summary>
    /// Where the edges before and after one edge meet, and how far that is above it, as a share of its height.
    /// </summary>
    private (Vertex Vertex, double Rise) Meeting(List<Vertex> vertices, int edge)
    {
        if (edge < 1 || edge + 2 >= vertices.Count)
            return (default, double.PositiveInfinity);

        var (left, right) = (vertices[edge], vertices[edge + 1]);
        var before = Slope(vertices[edge - 1], left);
        var own = Slope(left, right);
        var after = Slope(right, vertices[edge + 2]);

        var share = before > after ? Math.Clamp((own - after) / (before - after), 0, 1) : 0.5;
        var onEdge = left.Toward(right, share);
        var rise = Math.Max(0, (before - own) * share * (PlaceOf(right) - PlaceOf(left)));
        var relativeRise = rise == 0 ? 0 : rise / Math.Abs(onEdge.Height);
        return (
            onEdge with
            {
                Height = onEdge.Height + rise,
            },
            double.IsNaN(relativeRise) ? double.PositiveInfinity : relativeRise);
    }
}
