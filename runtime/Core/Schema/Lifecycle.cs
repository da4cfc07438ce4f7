namespace TypedIpp.Core.Schema;

/// <summary>Whether a registered name is still in use. The numbers appear in model descriptions.</summary>
internal enum Lifecycle
{
    Current = 0,
    UnderReview = 1,
    Deprecated = 2,
    Obsolete = 3,
}
