namespace TypedIpp;

/// <summary>
/// The order in which copies are stacked. The numbers are those of "job-collation-type" (RFC 3381 §4.1).
/// </summary>
public enum JobCollation
{
    /// <summary>All copies of a sheet come before the next sheet.</summary>
    UncollatedSheets = 3,

    /// <summary>A copy of every document comes before the next copy. A job of one copy counts as this.</summary>
    CollatedDocuments = 4,

    /// <summary>All copies of a document come before the next document.</summary>
    UncollatedDocuments = 5,
}
