namespace TypedIpp.Tool.Messages;

/// <summary>Names the tags of groups and of values.</summary>
internal static class TagNames
{
    /// <summary>The tag's name in camel case, such as <c>rangeOfInteger</c>, or its number if it has no name.</summary>
    public static string Of(Enum tag)
    {
        var name = tag.ToString();
        if (char.IsLetter(name[0]))
            return char.ToLowerInvariant(name[0]) + name[1..];

        var number = Convert.ToInt32(tag, provider: null);
        return $"0x{number:X2}";
    }
}
