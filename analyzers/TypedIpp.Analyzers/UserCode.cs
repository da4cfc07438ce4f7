using System.CodeDom.Compiler;
using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace TypedIpp.Analyzers;

/// <summary>
/// Tells the code that a user wrote from generated code. Razor's output counts as the user's on those lines that it
/// maps to a Razor file.
/// </summary>
internal sealed class UserCode
{
    private readonly ConcurrentDictionary<SyntaxTree, bool> _isFromRazor = new();

    /// <summary>Whether a type's members are worth looking at.</summary>
    public bool MayBeIn(SymbolStartAnalysisContext type) =>
        !type.IsGeneratedCode || type.Symbol.DeclaringSyntaxReferences.Any(part => IsFromRazor(part.SyntaxTree));

    /// <summary>Whether a body is to be analyzed.</summary>
    public bool MayBeIn(OperationBlockAnalysisContext body) => !body.IsGeneratedCode || IsFromRazor(body.FilterTree);

    /// <summary>Whether a place in a body may be reported.</summary>
    public static bool Includes(OperationBlockAnalysisContext body, Location location)
    {
        if (IsAccessorOfGeneratedMember(body.OwningSymbol) || IsOnHiddenLine(location))
            return false;
        return !body.IsGeneratedCode || IsInRazorFile(location.GetMappedLineSpan());
    }

    // The compiler does not count these as generated.
    private static bool IsAccessorOfGeneratedMember(ISymbol owner)
    {
        if (owner is not IMethodSymbol { AssociatedSymbol: { } member })
            return false;

        var attributes = member.GetAttributes();
        return attributes.Any(attribute => attribute.AttributeClass?.Name == nameof(GeneratedCodeAttribute));
    }

    private static bool IsOnHiddenLine(Location location)
    {
        if (location.SourceTree is not { } tree || !tree.HasHiddenRegions())
            return false;
        return tree.GetLineVisibility(location.SourceSpan.Start) == LineVisibility.Hidden;
    }

    private static bool IsInRazorFile(FileLinePositionSpan span)
    {
        if (!span.HasMappedPath)
            return false;
        return span.Path.EndsWith(".razor", StringComparison.OrdinalIgnoreCase)
            || span.Path.EndsWith(".cshtml", StringComparison.OrdinalIgnoreCase);
    }

    // By its #line directives, because builds and editors name the generated file differently.
    private bool IsFromRazor(SyntaxTree tree) =>
        _isFromRazor.GetOrAdd(tree, static tree =>
            tree.GetLineMappings().Any(lines => IsInRazorFile(lines.MappedSpan))
        );
}
