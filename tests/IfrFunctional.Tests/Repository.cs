using System.Runtime.CompilerServices;

namespace IfrFunctional.Tests;

/// <summary>The files of this checkout.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot(new(AppContext.BaseDirectory));

    public static string PathOf(string relative) => Path.Combine(Root, relative);

    [ModuleInitializer]
    internal static void KeepSnapshotsTogether()
    {
        DiffEngine.DiffRunner.Disabled = true;
        Verifier.DerivePathInfo((_, _, type, method) => new(PathOf("snapshots"), type.Name, method.Name));
    }

    private static string FindRoot(DirectoryInfo folder) =>
        folder.GetFiles("IfrFunctional.sln").Length > 0 ? folder.FullName : FindRoot(folder.Parent!);
}
