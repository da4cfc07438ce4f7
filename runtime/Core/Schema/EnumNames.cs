namespace TypedIpp.Core.Schema;

/// <summary>Names the numbers of enums for people.</summary>
internal static class EnumNames
{
    /// <summary>The registered name, or for flags <c>color|duplex</c>. Null if the tables know no part of it.</summary>
    public static string? NameOf(this ValueSet values, int number)
    {
        if (values.Find(number) is { } registered)
            return registered.Name;

        return values.IsFlags ? NameOfBits(values, number) : null;
    }

    private static string? NameOfBits(ValueSet values, int number)
    {
        var names = new List<string>();
        var unnamed = number;
        foreach (var value in values.All)
        {
            var bits = value.Number ?? 0;
            if (bits == 0 || (unnamed & bits) != bits)
                continue;

            names.Add(value.Name);
            unnamed &= ~bits;
        }

        if (names.Count == 0)
            return null;
        if (unnamed != 0)
            names.Add($"0x{unnamed:X}");

        return string.Join("|", names);
    }
}
