using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace IfrFunctional.Mutation;

/// <summary>One small fault: an expression that is replaced, or with no replacement, a statement that is left out.</summary>
internal sealed record Mutant(string Path, SyntaxNode Node, string? Replacement, string Change)
{
    private static readonly Dictionary<string, string> Operators = Both(("+", "-"), ("*", "/"), ("<", ">="), (">", "<="), ("==", "!="), ("&&", "||"));

    private static readonly Dictionary<string, string> Members = Both(
        ("Min", "Max"), ("Any", "All"), ("Lower", "Upper"), ("Low", "High"), ("Works", "Fails"), ("Value", "Complement"), ("Raises", "Lowers"));

    public int Id { get; init; }

    /// <summary>The mutants of a file. Messages and guards against null are left alone, and so is what runs only once or at compile time.</summary>
    public static IEnumerable<Mutant> In(SyntaxTree tree) =>
        from node in tree.GetRoot().DescendantNodes(CanBeSwitched)
        let change = Changed(node)
        where change is not null
        select new Mutant(tree.FilePath, node, change.Value.Replacement, change.Value.Change);

    /// <summary>Code that is the mutant while it is switched on, and otherwise the given form of the original.</summary>
    public SyntaxNode Switching(SyntaxNode original)
    {
        var isOn = ParseExpression($"global::Mutants.IsOn({Id})");
        return Replacement is null
            ? Block(IfStatement(PrefixUnaryExpression(SyntaxKind.LogicalNotExpression, isOn), (StatementSyntax)original))
            : ParenthesizedExpression(ConditionalExpression(isOn, ParseExpression($"({Replacement})"), ParenthesizedExpression((ExpressionSyntax)original)));
    }

    public override string ToString()
    {
        var line = Node.GetLocation().GetLineSpan().StartLinePosition.Line + 1;
        var code = string.Join(' ', Node.ToString().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        return $"{Path}:{line}: {Change} in {code[..Math.Min(code.Length, 80)].TrimEnd()}";
    }

    private static bool CanBeSwitched(SyntaxNode node) => node switch
    {
        InterpolatedStringExpressionSyntax or AttributeListSyntax or ParameterListSyntax or PatternSyntax or CaseSwitchLabelSyntax => false,
        FieldDeclarationSyntax field => !field.Modifiers.Any(word => word.Text is "const" or "static"),
        EqualsValueClauseSyntax { Parent: PropertyDeclarationSyntax property } => !property.Modifiers.Any(SyntaxKind.StaticKeyword),
        LocalDeclarationStatementSyntax local => !local.IsConst,
        MethodDeclarationSyntax method => method.Identifier.Text != nameof(GetHashCode),
        _ => true,
    };

    private static (string? Replacement, string Change)? Changed(SyntaxNode node) => node switch
    {
        // What follows a ?. is no expression on its own.
        _ when node.GetFirstToken().Parent is MemberBindingExpressionSyntax => null,
        BinaryExpressionSyntax binary when Operators.TryGetValue(binary.OperatorToken.Text, out var other) =>
            ($"({binary.Left}) {other} ({binary.Right})", $"{binary.OperatorToken} → {other}"),
        PrefixUnaryExpressionSyntax { OperatorToken.Text: "!" or "-" } unary => ($"{unary.Operand}", $"no {unary.OperatorToken}"),
        LiteralExpressionSyntax { Token.Value: bool truth } => (truth ? "false" : "true", "negated"),
        InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax member } call when Swapped(member) is { } other =>
            ($"{member.Expression}.{other}{call.ArgumentList}", $"{member.Name} → {other}"),
        MemberAccessExpressionSyntax { Parent: not InvocationExpressionSyntax } member when Swapped(member) is { } other =>
            ($"{member.Expression}.{other}", $"{member.Name} → {other}"),
        ExpressionStatementSyntax guard when guard.ToString().StartsWith("ArgumentNullException.", StringComparison.Ordinal) => null,
        ExpressionStatementSyntax when node.FirstAncestorOrSelf<ConstructorDeclarationSyntax>() is null => (null, "left out"),
        _ => null,
    };

    private static string? Swapped(MemberAccessExpressionSyntax member) => Members.GetValueOrDefault(member.Name.Identifier.Text);

    private static Dictionary<string, string> Both(params (string One, string Other)[] pairs) =>
        pairs.Concat(pairs.Select(pair => (pair.Other, pair.One))).ToDictionary();
}
