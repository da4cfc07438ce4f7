namespace TypedIpp.Analyzers.Symbols;

/// <summary>Tells .NET's methods that change a collection from those that only read it.</summary>
internal static class ListMethods
{
    private static readonly string[] ChangingPrefixes =
    [
        "Add",
        "Clear",
        "CopyTo",
        "Dequeue",
        "Enqueue",
        "Fill",
        "GetOrAdd",
        "Insert",
        "Move",
        "Next",
        "Pop",
        "Push",
        "Read",
        "Remove",
        "Reverse",
        "Set",
        "Sort",
        "Take",
        "TryAdd",
        "TryDequeue",
        "TryPop",
        "TryRe",
        "TryTake",
        "Union",
        "Except",
        "Intersect",
    ];

    public static bool MayChangeList(string method) =>
        ChangingPrefixes.Any(prefix => method.StartsWith(prefix, StringComparison.Ordinal));
}
