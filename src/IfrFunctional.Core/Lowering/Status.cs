namespace IfrFunctional.Core.Lowering;

/// <summary>How far a node of a module has come. These are whole numbers, since a state is a list of those.</summary>
internal static class Status
{
    /// <summary>It works, and may yet fail.</summary>
    public const int Open = 0;

    /// <summary>A unit that still works, and fails as soon as no restriction holds it back.</summary>
    public const int Due = 1;

    /// <summary>It fails at this very instant.</summary>
    public const int Failing = 2;

    public const int Failed = 3;

    /// <summary>It can no longer fail.</summary>
    public const int Safe = 4;

    /// <summary>Nothing that is still open depends on it.</summary>
    public const int Forgotten = 5;

    public static bool IsDown(int status) => status is Failing or Failed;

    public static bool IsUndecided(int status) => status is Open or Due;
}
