using System.Globalization;

namespace TypedIpp.Core.Schema;

/// <summary>Names the numbers of enums for people, and reads those names.</summary>
internal static class EnumNames
{
    private const string HexMark = "0x";

    /// <summary>The registered name, or for flags <c>color|duplex</c>. Null if the tables know no part of it.</summary>
    public static string? NameOf(this ValueSet values, int number)
    {
        if (values.Find(number) is { } registered)
            return registered.Name;

        return values.IsFlags ? NameOfBits(values, number) : null;
    }

    /// <summary>Reads what <see cref="NameOf"/> gives, and C# names, in any case. Commas may join flags too.</summary>
    public static int? NumberOf(this ValueSet values, string text)
    {
        if (!values.IsFlags)
            return values.FindByAlias(text)?.Number;

        int? bits = 0;
        foreach (var part in text.Split('|', ','))
            bits |= BitsOf(values, part.Trim());

        return bits;
    }

    private static int? BitsOf(ValueSet values, string name)
    {
        if (values.FindByAlias(name) is { } flag)
            return flag.Number;
        if (!name.StartsWith(HexMark, StringComparison.Ordinal))
            return null;

        var digits = name.Substring(HexMark.Length);
        var isNumber = int.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var bits);
        return isNumber ? bits : null;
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
            names.Add($"{HexMark}{unnamed:X}");

        return string.Join("|", names);
    }
}
