namespace TypedIpp.Tables.Reading;

/// <summary>The notes that may follow a name, as in <c>media-key(deprecated)</c>.</summary>
[Flags]
internal enum Marks
{
    None = 0,
    Deprecated = 1,
    Obsolete = 2,
    UnderReview = 4,
    Extension = 8,
}
