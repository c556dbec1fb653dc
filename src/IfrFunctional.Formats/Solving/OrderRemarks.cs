using IfrFunctional.Core.Lowering;
using IfrFunctional.Core.Maintenance;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Formats.Solving;

/// <summary>What a result adds where its system has phases, or leaves an order open.</summary>
internal static class OrderRemarks
{
    private const int MostOrdersNamed = 3;

    public static Result Added(Question asked, Result result)
    {
        var blocks = asked.Top.Blocks.Where(block => !block.Structure.IsStatic).ToArray();
        string[] orders = [.. blocks.SelectMany(block => StaticForm.OpenOrders(block.Structure)).Distinct()];
        if (orders.Length > 0)
            result = result with { Notes = [.. result.Notes, NoteOn(orders)] };

        return result.Time is null && blocks is [var only] && Missions.In(only.Structure) is { Phases.Count: > 1 } mission
            ? result with { Shares = LossesByPhase(only, mission, asked.Options) }
            : result;
    }

    private static string NoteOn(string[] orders)
    {
        var named = string.Join("; ", orders.Take(MostOrdersNamed)) + (orders.Length > MostOrdersNamed ? "; …" : "");
        return $"Some failures come at one instant, in an order that the model leaves open and that changes the result ({named}). Every cut covers every order, and the nominal value takes each choice as even.";
    }

    /// <summary>The missions that are lost in a phase are those lost by its end, less those lost before it.</summary>
    private static ShareRow[] LossesByPhase(Block whole, Phased mission, SolveOptions options)
    {
        double[] lostBy = [0, .. mission.Phases.Select(phase => whole.Until(phase.Name).Unreliability(null, options).Nominal())];
        ShareRow RowOf(Phase phase, int place)
        {
            var lost = Math.Max(0, lostBy[place + 1] - lostBy[place]);
            return new(phase.Name, lost, lost / lostBy[^1]);
        }

        return lostBy[^1] > 0 ? [.. mission.Phases.Select(RowOf)] : [];
    }
}
