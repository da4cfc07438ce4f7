using System.Text;

namespace TypedIpp.Status;

/// <summary>Tidies the words in which printers describe their supplies and trays.</summary>
internal static class StatusText
{
    /// <summary>The text without control characters and outer spaces, or null if nothing is left.</summary>
    public static string? Clean(string? text)
    {
        if (text is null)
            return null;

        var visible = string.Concat(text.Where(character => !char.IsControl(character))).Trim();
        return visible.Length == 0 ? null : visible;
    }

    /// <summary>Spells a label of RFC 3805, such as "inkCartridge", as CUPS does: 'ink-cartridge'.</summary>
    public static string? ToKeyword(string? label)
    {
        if (label is null)
            return null;

        var keyword = new StringBuilder();
        for (var i = 0; i < label.Length; i++)
        {
            var startsWord = i > 0 && char.IsUpper(label[i]) && char.IsLower(label[i - 1]);
            if (startsWord)
                keyword.Append('-');

            keyword.Append(char.ToLowerInvariant(label[i]));
        }

        return keyword.ToString();
    }
}
