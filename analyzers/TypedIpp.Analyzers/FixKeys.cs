namespace TypedIpp.Analyzers;

/// <summary>
/// The diagnostic properties through which the analyzer tells the code fixes what to write. Fixes know no IPP.
/// Attributes and registered values are given as lists of <see cref="HintedName"/>.
/// </summary>
internal static class FixKeys
{
    /// <summary>The keyword that should replace the value, with its static member if it is registered.</summary>
    public const string Keyword = nameof(Keyword);

    /// <summary>The retired keywords whose successor is <see cref="Keyword"/>, with their static members.</summary>
    public const string RetiredKeyword = nameof(RetiredKeyword);

    /// <summary>The path of the file that has the value's expression.</summary>
    public const string ValueFile = nameof(ValueFile);

    /// <summary>The start and length of the value's expression, as <c>120,9</c>.</summary>
    public const string ValueSpan = nameof(ValueSpan);

    /// <summary>A retired attribute, and then its successor.</summary>
    public const string Successor = nameof(Successor);

    /// <summary>An attribute, and then the one that should mirror it.</summary>
    public const string Mirror = nameof(Mirror);

    /// <summary>The attribute to fold, the collection, and its member that takes the value.</summary>
    public const string Fold = nameof(Fold);

    /// <summary>The registered values that suit the member of a fold. It is left out if any value does.</summary>
    public const string FoldValues = nameof(FoldValues);

    /// <summary>The format of the unregistered keywords that suit the member too, if there is one.</summary>
    public const string FoldFormat = nameof(FoldFormat);

    /// <summary>The attributes that cannot stand beside the one that a fix adds.</summary>
    public const string Rivals = nameof(Rivals);

    /// <summary>The attribute whose ranges are out of order.</summary>
    public const string Ranges = nameof(Ranges);

    /// <summary>The attributes that clash, or the one that is out of place.</summary>
    public const string Parties = nameof(Parties);

    /// <summary>Those of the <see cref="Parties"/> that the ticket can do without.</summary>
    public const string Removable = nameof(Removable);
}
