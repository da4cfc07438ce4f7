using TypedIpp.Core.Text;

namespace TypedIpp.Core.Rules;

/// <summary>
/// Reads one rule: <c>STATEMENT [[REFERENCE]] [STATUS] ["REMEDY"]</c>. It takes the optional parts off the end of the
/// line, and leaves the statement to <see cref="StatementParser"/>.
/// </summary>
internal static class RuleParser
{
    public static Rule? Parse(string line, out ParseFault? fault)
    {
        var quote = line.IndexOf('"');
        if (quote < 0)
            return ParseWithoutRemedy(line, out fault);

        var rule = ParseWithoutRemedy(line.Substring(0, quote), out fault);
        if (rule is null)
            return null;

        var remedy = line.Substring(quote).Trim().Trim('"');
        return rule with { Remedy = remedy };
    }

    private static Rule? ParseWithoutRemedy(string line, out ParseFault? fault)
    {
        var open = line.IndexOf('[');
        if (open < 0)
            return ParseWithoutReference(line, out fault);

        var close = line.IndexOf(']', open);
        if (close < 0)
        {
            fault = new ParseFault("the reference has no closing \"]\"", open);
            return null;
        }

        var words = RuleWord.Split(line.Substring(0, open));
        var rule = StatementParser.Parse(words, out fault);
        if (rule is null)
            return null;

        var reference = line.Substring(open + 1, close - open - 1).Trim();
        var status = line.Substring(close + 1).Trim();
        return rule with { Reference = reference, StatusName = status.Length > 0 ? status : null };
    }

    private static Rule? ParseWithoutReference(string line, out ParseFault? fault)
    {
        var words = RuleWord.Split(line);
        var status = TakeStatus(words);
        var rule = StatementParser.Parse(words, out fault);
        if (rule is null)
            return null;

        return rule with
        {
            StatusName = status,
        };
    }

    // With no reference between them, only its prefix tells a status from the last term.
    private static string? TakeStatus(List<RuleWord> words)
    {
        if (words.Count <= StatementParser.FewestWords)
            return null;

        var last = words[words.Count - 1].Text;
        if (!IsStatusName(last))
            return null;

        words.RemoveAt(words.Count - 1);
        return last;
    }

    private static bool IsStatusName(string word) =>
        word.StartsWith("client-error-", StringComparison.Ordinal)
        || word.StartsWith("server-error-", StringComparison.Ordinal)
        || word.StartsWith("successful-", StringComparison.Ordinal);
}
