namespace TypedIpp.Core.Profiles;

/// <summary>A fault in ATTR text. Lines and columns count from 1.</summary>
internal sealed class ProfileException(string problem, int line, int column)
    : FormatException(FormattableString.Invariant($"Line {line}, column {column}: {problem}."))
{
    public string Problem => problem;

    public int Line => line;

    public int Column => column;
}
