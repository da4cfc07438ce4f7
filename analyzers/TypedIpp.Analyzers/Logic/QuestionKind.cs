namespace TypedIpp.Analyzers.Logic;

/// <summary>What can be expected of a question's answer.</summary>
internal enum QuestionKind
{
    /// <summary>Both answers are to be expected.</summary>
    Open,

    /// <summary>Whether a value is null that hardly ever is, such as the ID in a printer's reply.</summary>
    RarelyYes,

    /// <summary>How often a loop runs. The program may well rely on its callers for that.</summary>
    Repetition,
}
