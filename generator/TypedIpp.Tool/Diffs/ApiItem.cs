using TypedIpp.Core.Schema;

namespace TypedIpp.Tool.Diffs;

/// <summary>Something that a user's code can depend on: a generated type, property or value, or a rule.</summary>
/// <param name="IppName">Its name in the tables.</param>
/// <param name="CSharpName">Its name in C#. For a rule, the name of the class that the rule binds.</param>
/// <param name="Definition">What the tables say of it: a syntax, a number, or the statement of a rule.</param>
internal sealed record ApiItem(string IppName, string CSharpName, string Definition)
{
    /// <summary>The type of a property; or "class", "struct" or "enum" for a type.</summary>
    public string CSharpType { get; init; } = "";

    public string? BaseType { get; init; }

    public Lifecycle Lifecycle { get; init; }

    public bool IsRule { get; init; }

    /// <summary>For a rule, the C# names that code has to use in order to break it.</summary>
    public string[] NamesNeededToBreak { get; init; } = [];

    /// <summary>What matches the item with its counterpart in another model.</summary>
    public string Key => IsRule ? $"{CSharpName} {Definition}" : CSharpName;
}
