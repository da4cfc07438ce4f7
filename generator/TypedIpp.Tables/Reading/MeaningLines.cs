namespace TypedIpp.Tables.Reading;

/// <summary>
/// Picks out the lines <c>name: sentence</c> under "Meanings:". A sentence is free text, so it must not be searched for
/// comments, references or headings as other lines are.
/// </summary>
internal sealed class MeaningLines
{
    private bool _isUnderHeading;

    /// <summary>Notes a line that is no sentence, since it may start or end the section.</summary>
    public void Follow(TemplateLine line)
    {
        // This is asked of every row of a registry, so most are turned away by their first letter.
        if (!_isUnderHeading && line.Text[0] is not ('M' or 'm'))
            return;

        if (Headings.Recognize(line.Text) is { } heading)
            _isUnderHeading = heading.Kind == SectionKind.Meanings;
        else if (Headings.StartsValuesHeading(line.Text))
            _isUnderHeading = false;
    }

    public bool HasSentence(string line)
    {
        if (!_isUnderHeading)
            return false;

        var (name, sentence) = Split(line);
        if (!IsPath(name) || sentence.Length == 0)
            return false;

        var isHeadingWithComment = sentence[0] == '#' && Headings.Recognize(name + ":") is not null;
        return !isHeadingWithComment;
    }

    /// <summary>Splits a line at its first colon. Without one, all of it is the name.</summary>
    public static (string Name, string Sentence) Split(string line)
    {
        var parts = line.Split([':'], 2);
        var name = RowText.UndoTypography(parts[0]).Trim();
        if (parts is not [_, var sentence])
            return (name, "");

        // Splitting at any white space also removes the line separators that only some editors show.
        var words = sentence.Split(Array.Empty<char>(), StringSplitOptions.RemoveEmptyEntries);
        return (name, string.Join(" ", words));
    }

    /// <summary>Whether a text can be a name, a path such as <c>a/b</c>, or a pattern such as <c>*-ready</c>.</summary>
    public static bool IsPath(string text) => text.Length > 0 && text[0] != '#' && !text.Any(char.IsWhiteSpace);
}
