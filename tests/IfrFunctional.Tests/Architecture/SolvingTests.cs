using Microsoft.CodeAnalysis;

namespace IfrFunctional.Tests.Architecture;

/// <summary>In the formats, only the folder Solving asks for results. The readers come before it, and the writers only print.</summary>
public class SolvingTests
{
    private static readonly Project Formats = new("IfrFunctional.Formats");

    // Whatever solves a system takes the options that limit its work.
    private static readonly IMethodSymbol[] Solvers =
    [
        .. Formats.Compilation.SourceModule.ReferencedAssemblySymbols.Where(assembly => assembly.Name is "IfrFunctional" or "IfrFunctional.Core")
            .SelectMany(assembly => Project.TypesOf(assembly.GlobalNamespace))
            .Where(type => type.Name != nameof(SolveOptions))
            .SelectMany(type => type.GetMembers().OfType<IMethodSymbol>())
            .Where(method => method.Parameters.Any(each => each.Type.Name == nameof(SolveOptions))),
    ];

    [Fact]
    public void Nothing_but_solving_calls_a_measure()
    {
        Assert.NotEmpty(Formats.Uses("Solving/RankedQuestion.cs", Solvers));
        Use.None(Formats.Files.Where(file => !IsIn("Solving", file)).SelectMany(file => Formats.Uses(file, Solvers)));
    }

    [Fact]
    public void A_writer_works_out_no_cut()
    {
        string[] costly = ["Cut", "Cuts", "AlphaCut", "BetaCut", "Nominal", "Grade", "AtLeast", "AtMost", "Expected", "TryExpected"];
        var number = Formats.Compilation.GetTypeByMetadataName("IfrFunctional.FuzzyNumber")!;
        ISymbol[] cutting = [.. costly.SelectMany(name => number.GetMembers(name))];
        Assert.NotEmpty(Formats.Uses("Solving/Cutting.cs", cutting));
        Use.None(Formats.Files.Where(file => IsIn("Writers", file)).SelectMany(file => Formats.Uses(file, cutting)));
    }

    // The types at the top of the project are its doors, and may lead anywhere.
    [Fact]
    public void A_reader_knows_neither_solving_nor_writing()
    {
        static bool IsLater(string file) => IsIn("Solving", file) || IsIn("Writers", file) || IsIn("Studies", file);

        // A file may say which measure it asks for, and that is only a name.
        var types = Project.TypesOf(Formats.Compilation.Assembly.GlobalNamespace).Where(type => type.TypeKind != TypeKind.Enum);
        ISymbol[] later = [.. types.Where(type => IsLater(type.Locations[0].SourceTree!.FilePath))];
        var readers = Formats.Files.Where(file => file.Contains('/', StringComparison.Ordinal) && !IsLater(file));
        Use.None(readers.SelectMany(file => Formats.Uses(file, later)));
    }

    private static bool IsIn(string folder, string file) => file.StartsWith($"{folder}/", StringComparison.Ordinal);
}
