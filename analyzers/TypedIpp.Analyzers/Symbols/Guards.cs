using Microsoft.CodeAnalysis;

namespace TypedIpp.Analyzers.Symbols;

/// <summary>Recognizes by its name a method that throws for some of its arguments.</summary>
internal static class Guards
{
    private static readonly string[] Words =
    [
        "Assert",
        "Check",
        "Ensure",
        "Guard",
        "Require",
        "Throw",
        "Valid",
        "Verify",
    ];

    public static bool IsGuard(this IMethodSymbol method) =>
        Words.Any(word => method.Name.Contains(word) || method.ContainingType.Name.Contains(word));
}
