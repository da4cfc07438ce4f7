namespace TypedIpp.Core.Evaluation;

/// <summary>The answer to a question about attributes that are only partly known.</summary>
internal enum Truth
{
    No,
    Maybe,
    Yes,
}
