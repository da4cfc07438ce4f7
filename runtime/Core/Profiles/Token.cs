namespace TypedIpp.Core.Profiles;

/// <summary>A piece of ATTR text: a word, a quoted string or one of <c>{ } ,</c>.</summary>
internal sealed record Token(string Text, bool IsQuoted, int Line, int Column)
{
    /// <summary>Whether this is the given word in any letter case, and without quotation marks.</summary>
    public bool Is(string word) => !IsQuoted && Text.Equals(word, StringComparison.OrdinalIgnoreCase);

    /// <summary>An exception that points at this token.</summary>
    public ProfileException Fault(string problem) => new(problem, Line, Column);
}
