namespace TypedIpp.Core.Evaluation;

/// <summary>The kinds of finding. Each number is the last digits of the diagnostic's ID.</summary>
internal enum Fault
{
    Exclusive = 1,
    Requires = 2,
    Conflict = 3,
    Missing = 4,
    OutOfRange = 5,
    Malformed = 6,
    Order = 7,
    Misplaced = 8,
    Repeated = 9,
    Misspelt = 10,
    Obsolete = 11,
    Deprecated = 12,
    Unsupported = 3001,
}
