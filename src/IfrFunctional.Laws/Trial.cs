namespace IfrFunctional.Laws;

/// <summary>One case of a law, with its type hidden.</summary>
internal sealed record Trial(
    Action Check,
    Func<string> Show,
    Func<IEnumerable<string>> Branches,
    Func<IEnumerable<Trial>> Smaller)
{
    /// <summary>Every case is valid input, so a refusal or a crash breaks the law too.</summary>
    public Verdict Run()
    {
        try
        {
            Check();
            return new();
        }
        catch (SkippedException)
        {
            return new(IsSkipped: true);
        }
        catch (ViolationException violation)
        {
            return new(Violation: violation.Message);
        }
        catch (Exception exception)
        {
            return new(Violation: $"it throws {exception.GetType().Name}: {exception.Message}");
        }
    }

    public override string ToString() => Show();
}

/// <summary>What became of a case. One that is neither skipped nor a violation has passed.</summary>
internal sealed record Verdict(bool IsSkipped = false, string? Violation = null);
