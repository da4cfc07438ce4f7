namespace TypedIpp;

/// <summary>The text of a typed request or response.</summary>
internal static class MessageSummary
{
    /// <summary>The name of the message's code, and one line for each group.</summary>
    public static string Of(string codeName, IppMessage message)
    {
        var header = $"{codeName} (0x{message.Code:X4})";
        var groups = message.Groups.Select(group => group.ToString());
        return string.Join("\n", groups.Prepend(header));
    }
}
