namespace TypedIpp.Tables.Reading;

/// <summary>One logical line of a template, trimmed.</summary>
/// <param name="Position">Where its text starts.</param>
/// <param name="Indent">How far it is indented, with tabs expanded.</param>
/// <param name="Text">The text, which is never empty.</param>
/// <param name="FollowsGap">Whether an empty line stands before it.</param>
/// <param name="IsMarkdown">Whether it was the row of a Markdown table.</param>
internal sealed record Line(Position Position, int Indent, string Text, bool FollowsGap, bool IsMarkdown);

/// <summary>Splits a template into logical lines: no comments or rulers, no Markdown, and wrapped rows joined.</summary>
internal static class TemplateLines
{
    private const int TabWidth = 8;
    private const int LongestJoinedRow = 2000;

    public static IEnumerable<Line> Split(string file, string text)
    {
        Line? pending = null;
        var followsGap = true;
        var isNumbered = false;
        using var reader = new StringReader(text);
        for (var number = 1; reader.ReadLine() is { } raw; number++)
        {
            if (Clean(RowText.Plain(raw), new Position(file, number, 1), followsGap, ref isNumbered) is not { } line)
            {
                followsGap |= raw.Trim().Length == 0;
                continue;
            }

            followsGap = false;
            if (
                pending is not null
                && !line.FollowsGap
                && pending.Text.Length < LongestJoinedRow
                && Continues(pending.Text, line.Text)
            )
            {
                pending = pending with { Text = $"{pending.Text} {line.Text}" };
                continue;
            }

            if (pending is not null)
                yield return pending;
            pending = line;
        }

        if (pending is not null)
            yield return pending;
    }

    private static Line? Clean(string raw, Position position, bool followsGap, ref bool isNumbered)
    {
        var isMarkdown =
            raw.TrimStart().StartsWith("|", StringComparison.Ordinal)
            && raw.TrimEnd().EndsWith("|", StringComparison.Ordinal);
        raw = WithoutComment(isMarkdown ? FromMarkdown(raw, ref isNumbered) : raw);
        var text = raw.Trim();
        if (
            text.All(character => character is '-' or '=' or ' ' or '\t' or ':')
            || text.StartsWith("```", StringComparison.Ordinal)
        )
        {
            return null;
        }

        var start = raw.Length - raw.TrimStart().Length;
        var indent = raw.Take(start)
            .Aggregate(0, (width, character) => character == '\t' ? ((width / TabWidth) + 1) * TabWidth : width + 1);
        return new Line(position.Shifted(start), isMarkdown ? 0 : indent, text, followsGap, isMarkdown);
    }

    // A "#" starts a comment unless it is inside a word, such as an address, or inside a rule's quoted remedy.
    private static string WithoutComment(string line)
    {
        var quoted = false;
        for (var i = 0; i < line.Length; i++)
        {
            quoted ^= line[i] == '"';
            if (line[i] == '#' && !quoted && (i == 0 || line[i - 1] is ' ' or '\t'))
                return line.Substring(0, i);
        }

        return line;
    }

    /// <summary>Blanks the bars and a leading line number, so that the columns stay where they were.</summary>
    private static string FromMarkdown(string line, ref bool isNumbered)
    {
        var cells = line.Replace("&#124;", "      ").Replace("\\|", "  ").Split('|');
        var startsWithNumber = cells.Length > 3 && cells[1].Trim() is { Length: > 0 } first && first.All(char.IsDigit);

        // An enum's row starts with a number too, but a heading does so only where every line does.
        isNumbered |=
            startsWithNumber
            && string.Join(" ", cells.Skip(2)).Trim() is { Length: > 0 } rest
            && (Headings.Recognize(rest) is not null || Headings.IsValuesLead(rest));
        if (isNumbered && startsWithNumber)
            cells[1] = new string(' ', cells[1].Length);
        return string.Join(" ", cells);
    }

    private static bool Continues(string previous, string next)
    {
        // A list of rule subjects or terms goes on after a comma. A greeting in a mail does not.
        if (previous[previous.Length - 1] == ',')
            return previous.IndexOf(',') < previous.Length - 1 && previous.IndexOfAny(['-', '/']) > 0;
        if (next[0] == '[')
            return next[next.Length - 1] == ']' && previous[previous.Length - 1] != ':';
        if (next[0] == '"')
            return previous.IndexOf(']') > 0 && next[next.Length - 1] == '"';
        if (next[0] == '(')
            return previous[previous.Length - 1] is not (']' or ':');
        if (previous[0] == '<' && previous.IndexOf('>') < 0)
            return next.IndexOf('>') >= 0 && next[0] != '<';
        return previous[previous.Length - 1] != ']'
            && OpenBrackets(previous) > 0
            && (OpenBrackets(next) < 0 || previous[previous.Length - 1] == '|');
    }

    public static int OpenBrackets(string text)
    {
        var open = 0;
        foreach (var character in text)
        {
            open +=
                character == '(' ? 1
                : character == ')' ? -1
                : 0;
        }

        return open;
    }
}
