namespace TypedIpp.Core.Schema;

/// <summary>How a registration stands. The numbers appear in model descriptions.</summary>
internal enum Lifecycle
{
    Current = 0,
    UnderReview = 1,
    Deprecated = 2,
    Obsolete = 3,
}
