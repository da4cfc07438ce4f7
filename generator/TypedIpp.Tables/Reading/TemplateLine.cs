namespace TypedIpp.Tables.Reading;

/// <summary>One logical line of a template, trimmed.</summary>
/// <param name="Position">Where its text starts.</param>
/// <param name="Indent">How far it is indented, with tabs expanded.</param>
/// <param name="Text">The text, which is never empty.</param>
/// <param name="FollowsGap">Whether an empty line stands before it.</param>
/// <param name="IsMarkdown">Whether it was the row of a Markdown table.</param>
internal sealed record TemplateLine(Position Position, int Indent, string Text, bool FollowsGap, bool IsMarkdown)
{
    /// <summary>Whether it has a sentence of meaning, and so is no heading and no part of another line.</summary>
    public bool HasSentence { get; init; }

    /// <summary>Splits the text as <c>name(mark) (detail) [reference]</c>, even if it is only prose.</summary>
    public Row ToRow()
    {
        var name = Text;
        var references = RowText.TakeReferences(ref name);
        var marks = MarkText.Take(ref name);

        // Round brackets in a link are part of the link.
        var isLink = name.StartsWith("<", StringComparison.Ordinal);
        var bracket = name.IndexOf('(');
        var detail = "";
        var detailPosition = Position;
        if (bracket >= 0 && !isLink)
        {
            detail = WithoutClosingBracket(name.Substring(bracket + 1));
            detailPosition = Position.Shifted(bracket + 1);
            name = name.Substring(0, bracket);
        }

        return new Row(Position, RowText.CollapseSpaces(name))
        {
            Marks = marks,
            References = references,
            Detail = RowText.CollapseSpaces(detail),
            DetailPosition = detailPosition,
        };
    }

    private static string WithoutClosingBracket(string text)
    {
        text = text.TrimEnd();
        if (!text.EndsWith(")", StringComparison.Ordinal))
            return text;

        return text.Substring(0, text.Length - 1);
    }
}
