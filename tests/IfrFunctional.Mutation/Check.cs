using System.Text.RegularExpressions;
using IfrFunctional.Laws;
using IfrFunctional.PropertyTests;

namespace IfrFunctional.Mutation;

/// <summary>One case of a law.</summary>
internal sealed record Check(Law Law, ulong Seed)
{
    /// <summary>A law has as many cases as in its default run. Each is drawn anew from a seed of its own.</summary>
    public static List<Check> All(Settings settings)
    {
        var random = new Random(settings.Seed);
        return
        [
            .. from law in Run.Laws
               where Regex.IsMatch(law.Name, settings.Laws)
               from _ in Enumerable.Range(0, Run.Cases(law))
               select new Check(law, (ulong)random.NextInt64()),
        ];
    }

    /// <summary>What went wrong, or null. Drawing a case uses the core too, and so can fail.</summary>
    public string? Failure()
    {
        try
        {
            return Law.Draw(Seed).Run().Violation;
        }
        catch (Exception failure)
        {
            return failure.GetBaseException().Message;
        }
    }
}
