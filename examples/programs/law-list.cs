#:project ../../src/IfrFunctional.Laws/IfrFunctional.Laws.csproj
using IfrFunctional.Laws;

// Every law with its source, its statement and its formula.
foreach (var (title, laws) in LawBook.Chapters)
{
    Console.WriteLine($"== {title}\n");
    foreach (var law in laws)
    {
        Console.WriteLine(law.Source is null ? law.Name : $"{law.Name} ({law.Source})");
        Console.WriteLine($"  {law.Statement}\n  {law.Formula}\n");
    }
}
