using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Execution;

/// <summary>Tells by its name and its type what a method does whose code is not followed.</summary>
internal static class KnownMethods
{
    private static readonly HashSet<string> PureTypes =
    [
        nameof(Math),
        nameof(Path),
        nameof(Enumerable),
        nameof(Convert),
        "Regex",
        "MemoryExtensions",
    ];

    private static readonly HashSet<string> ShowingTypes =
    [
        "Console",
        "Debug",
        "Trace",
        nameof(String),
        nameof(TextWriter),
        "StringBuilder",
    ];

    private static readonly HashSet<string> TypesThatCallBackAtOnce =
    [
        nameof(Enumerable),
        nameof(Array),
        "List",
        "Parallel",
        "ConcurrentDictionary",
    ];

    /// <summary>Whether a method changes nothing, and gives the same result for the same arguments.</summary>
    public static bool IsPure(IMethodSymbol method)
    {
        if (!method.IsFramework())
            return false;

        var type = method.ContainingType;
        return IsBuiltIn(type.SpecialType) || IsQuery(method) || PureTypes.Contains(type.Name);
    }

    /// <summary>Whether a method's name says that it only looks something up.</summary>
    public static bool IsQuery(IMethodSymbol method)
    {
        var name = method.Name;
        if (name.StartsWith("Get", StringComparison.Ordinal))
            return !ListMethods.MayChangeList(name);
        return name.StartsWith("Contains", StringComparison.Ordinal)
            || name.StartsWith("Has", StringComparison.Ordinal);
    }

    /// <summary>Whether a method only shows its arguments, as a log does.</summary>
    public static bool KeepsNothing(IMethodSymbol method)
    {
        if (method.Name is nameof(ToString) or nameof(GC.KeepAlive) or "ThrowIfNull")
            return true;

        var type = method.ContainingType.Name;
        return ShowingTypes.Contains(type) || IsLog(type);
    }

    /// <summary>Whether a method is done with its callbacks by the time that the program uses its result.</summary>
    public static bool CallsBackAtOnce(IMethodSymbol method) =>
        method.IsFramework() && TypesThatCallBackAtOnce.Contains(method.ContainingType.Name);

    private static bool IsBuiltIn(SpecialType type) =>
        type is SpecialType.System_Enum or (>= SpecialType.System_Boolean and <= SpecialType.System_String);

    private static bool IsLog(string type) =>
        type.StartsWith("Log", StringComparison.Ordinal) || type.EndsWith("Logger", StringComparison.Ordinal);
}
