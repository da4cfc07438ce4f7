namespace TypedIpp.Tables.Reading;

/// <summary>Reads and writes <see cref="Marks"/>, such as <c>(deprecated)</c>.</summary>
internal static class MarkText
{
    private static readonly (Marks Mark, string Text)[] Spellings =
    [
        (Marks.Deprecated, "(deprecated)"),
        (Marks.Obsolete, "(obsolete)"),
        (Marks.UnderReview, "(under review)"),
        (Marks.Extension, "(extension)"),
    ];

    /// <summary>Returns the marks in a text, and overwrites them with spaces, so that no column moves.</summary>
    public static Marks Take(ref string text)
    {
        if (text.IndexOf('(') < 0)
            return Marks.None;

        var marks = Marks.None;
        foreach (var (mark, spelling) in Spellings)
        {
            if (Find(spelling, text, start: 0) < 0)
                continue;

            marks |= mark;
            text = BlankOut(spelling, text);
        }

        return marks;
    }

    public static string Write(Marks marks)
    {
        var present = Spellings.Where(spelling => marks.HasFlag(spelling.Mark));
        return string.Concat(present.Select(spelling => spelling.Text));
    }

    private static string BlankOut(string spelling, string text)
    {
        var blanked = text.ToCharArray();
        var start = Find(spelling, text, start: 0);
        while (start >= 0)
        {
            var end = start + spelling.Length;
            for (var i = start; i < end; i++)
                blanked[i] = ' ';

            start = Find(spelling, text, end);
        }

        return new string(blanked);
    }

    private static int Find(string spelling, string text, int start) =>
        text.IndexOf(spelling, start, StringComparison.OrdinalIgnoreCase);
}
