namespace TypedIpp.Tables.Reading;

/// <summary>
/// Splits a template into logical lines: no comments or rulers, no Markdown, and wrapped rows joined.
/// </summary>
internal static class TemplateLines
{
    private const int TabWidth = 8;
    private const int LongestJoinedRow = 2000;

    public static IEnumerable<TemplateLine> Split(string file, string text) => JoinWrapped(ReadLines(file, text));

    /// <summary>How many more round brackets a text opens than it closes.</summary>
    public static int OpenBrackets(string text)
    {
        var open = 0;
        foreach (var character in text)
        {
            if (character == '(')
                open++;
            else if (character == ')')
                open--;
        }

        return open;
    }

    /// <summary>The lines that have content, as they stand in the file.</summary>
    private static IEnumerable<TemplateLine> ReadLines(string file, string text)
    {
        var markdown = new MarkdownRows();
        var meanings = new MeaningLines();
        var followsGap = true;
        var number = 0;
        using var reader = new StringReader(text);
        while (reader.ReadLine() is { } raw)
        {
            number++;
            if (string.IsNullOrWhiteSpace(raw))
            {
                followsGap = true;
                continue;
            }

            var start = new Position(file, number, 1);
            var line = meanings.HasSentence(raw) ? Whole(raw, start) : Clean(raw, start, followsGap, markdown);
            if (line is null)
                continue;

            if (!line.HasSentence)
                meanings.Follow(line);

            followsGap = false;
            yield return line;
        }
    }

    private static TemplateLine Whole(string raw, Position start)
    {
        var leadingBlanks = raw.Length - raw.TrimStart().Length;
        var indent = WidthOf(raw, leadingBlanks);
        return new TemplateLine(start.Shifted(leadingBlanks), indent, raw.Trim(), FollowsGap: false, IsMarkdown: false)
        {
            HasSentence = true,
        };
    }

    /// <summary>Returns null for a line without content, such as a comment.</summary>
    private static TemplateLine? Clean(string raw, Position start, bool followsGap, MarkdownRows markdown)
    {
        var line = RowText.UndoTypography(raw);
        var isMarkdown = MarkdownRows.IsRow(line);
        if (isMarkdown)
            line = markdown.ToPlainLine(line);

        line = WithoutComment(line);
        var text = line.Trim();
        if (IsEmptyOrRuler(text) || IsCodeFence(text))
            return null;

        var leadingBlanks = line.Length - line.TrimStart().Length;
        var indent = isMarkdown ? 0 : WidthOf(line, leadingBlanks);
        return new TemplateLine(start.Shifted(leadingBlanks), indent, text, followsGap, isMarkdown);
    }

    private static bool IsEmptyOrRuler(string text) =>
        text.All(character => character is '-' or '=' or ' ' or '\t' or ':');

    private static bool IsCodeFence(string text) => text.StartsWith("```", StringComparison.Ordinal);

    /// <summary>How many columns the first characters of a line take, with tabs expanded.</summary>
    private static int WidthOf(string line, int length)
    {
        var width = 0;
        for (var i = 0; i < length; i++)
        {
            if (line[i] == '\t')
                width += TabWidth - (width % TabWidth);
            else
                width++;
        }

        return width;
    }

    // A "#" starts a comment unless it is inside a word, such as an address, or inside a rule's quoted remedy.
    private static string WithoutComment(string line)
    {
        var isQuoted = false;
        for (var i = 0; i < line.Length; i++)
        {
            if (line[i] == '"')
                isQuoted = !isQuoted;

            if (line[i] != '#' || isQuoted)
                continue;

            var startsWord = i == 0 || RowText.IsBlank(line[i - 1]);
            if (startsWord)
                return line.Substring(0, i);
        }

        return line;
    }

    private static IEnumerable<TemplateLine> JoinWrapped(IEnumerable<TemplateLine> lines)
    {
        TemplateLine? pending = null;
        foreach (var line in lines)
        {
            if (pending is null)
            {
                pending = line;
            }
            else if (CanJoin(pending, line))
            {
                pending = pending with { Text = $"{pending.Text} {line.Text}" };
            }
            else
            {
                yield return pending;
                pending = line;
            }
        }

        if (pending is not null)
            yield return pending;
    }

    private static bool CanJoin(TemplateLine previous, TemplateLine next)
    {
        if (next.FollowsGap || previous.Text.Length >= LongestJoinedRow)
            return false;

        if (previous.HasSentence || next.HasSentence)
            return false;

        return Continues(previous.Text, next.Text);
    }

    /// <summary>Whether the next line is the rest of a row that was too long for the previous one.</summary>
    private static bool Continues(string previous, string next)
    {
        var previousEnd = previous[previous.Length - 1];
        if (previousEnd == ',')
            return IsUnfinishedList(previous);

        // References on a line of their own belong to the row above, but not to a heading.
        var nextEnd = next[next.Length - 1];
        if (next[0] == '[')
            return nextEnd == ']' && previousEnd != ':';

        // A rule's quoted remedy follows its reference.
        if (next[0] == '"')
            return nextEnd == '"' && previous.IndexOf(']') > 0;

        // A syntax follows a name, but not a row that a reference has ended, or a heading.
        if (next[0] == '(')
            return previousEnd is not (']' or ':');

        var isUnclosedLink = previous[0] == '<' && previous.IndexOf('>') < 0;
        if (isUnclosedLink)
            return next[0] != '<' && next.IndexOf('>') >= 0;

        // An unclosed syntax goes on if it breaks off between two alternatives, or if the next line closes it.
        var isUnclosedSyntax = previousEnd != ']' && OpenBrackets(previous) > 0;
        if (isUnclosedSyntax)
            return previousEnd == '|' || OpenBrackets(next) < 0;

        return false;
    }

    /// <summary>
    /// Whether a line that ends in a comma is a list of rule subjects or terms, which goes on.
    /// A greeting in a mail ends in a comma too, but lacks a second comma, or a name such as "media-col".
    /// </summary>
    private static bool IsUnfinishedList(string line)
    {
        var hasEarlierComma = line.IndexOf(',') < line.Length - 1;
        var hasIppName = line.IndexOfAny(['-', '/']) > 0;
        return hasEarlierComma && hasIppName;
    }
}
