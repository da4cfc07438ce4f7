namespace TypedIpp;

/// <summary>What a sheet is for.</summary>
public enum SheetKind
{
    /// <summary>A banner at the start or end of the job.</summary>
    JobSheet,

    /// <summary>A sheet before, after or between sets.</summary>
    Separator,

    /// <summary>The front cover of a set.</summary>
    FrontCover,

    /// <summary>A sheet of the documents' pages.</summary>
    Body,

    /// <summary>A blank sheet within a set.</summary>
    Insert,

    /// <summary>The back cover of a set.</summary>
    BackCover,

    /// <summary>The job's accounting report.</summary>
    Accounting,

    /// <summary>The job's error report.</summary>
    Error,
}
