namespace TypedIpp.Analyzers;

/// <summary>
/// The diagnostic properties through which the analyzer tells the code fixes what to write. Fixes know no IPP.
/// </summary>
internal static class FixKeys
{
    /// <summary>The keyword that should replace the value.</summary>
    public const string Keyword = nameof(Keyword);

    /// <summary>The static member for <see cref="Keyword"/>, if it is registered.</summary>
    public const string KeywordMember = nameof(KeywordMember);

    /// <summary>The start and length of the value's expression, as <c>120,9</c>.</summary>
    public const string ValueSpan = nameof(ValueSpan);

    /// <summary>The IPP name of the attribute to add, or to use instead.</summary>
    public const string Attribute = nameof(Attribute);

    /// <summary>The property for <see cref="Attribute"/>.</summary>
    public const string Property = nameof(Property);

    /// <summary>
    /// Three properties, comma-separated: the one to fold, the collection, and its member that takes the value.
    /// </summary>
    public const string Fold = nameof(Fold);

    /// <summary>The ranges of a set in source order, as <c>1:5,3:9</c>.</summary>
    public const string Ranges = nameof(Ranges);
}
