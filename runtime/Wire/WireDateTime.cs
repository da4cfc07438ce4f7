namespace TypedIpp.Wire;

/// <summary>
/// The 11 bytes of a dateTime (RFC 8010 §3.9):
/// <code>year(2) month day hour minute second tenth '+'|'-' offset-hours offset-minutes</code>
/// </summary>
internal static class WireDateTime
{
    private const int Length = 11;
    private const int LargestOffsetInMinutes = 14 * 60;

    public static byte[] Write(DateTimeOffset time)
    {
        var offset = time.Offset.Duration();
        return
        [
            (byte)(time.Year >> 8),
            (byte)time.Year,
            (byte)time.Month,
            (byte)time.Day,
            (byte)time.Hour,
            (byte)time.Minute,
            (byte)time.Second,
            (byte)(time.Millisecond / 100),
            (byte)(time.Offset < TimeSpan.Zero ? '-' : '+'),
            (byte)offset.Hours,
            (byte)offset.Minutes,
        ];
    }

    public static DateTimeOffset? Read(ReadOnlySpan<byte> bytes)
    {
        if (
            bytes
            is not [
                var century,
                var rest,
                >= 1
                and <= 12
                and var month,
                >= 1
                and var day,
                <= 23,
                <= 59,
                <= 60,
                <= 9,
                var sign,
                _,
                <= 59,
            ]
        )
        {
            return null;
        }

        var year = (century << 8) | rest;
        var minutes = (bytes[Length - 2] * 60) + bytes[Length - 1];
        if (year is < 1 or > 9999 || day > DateTime.DaysInMonth(year, month) || minutes > LargestOffsetInMinutes)
            return null;
        if (sign != '+' && sign != '-' && minutes != 0)
            return null;

        // .NET has no leap second.
        var local = new DateTime(year, month, day, bytes[4], bytes[5], Math.Min((int)bytes[6], 59), bytes[7] * 100);
        var offset = TimeSpan.FromMinutes(sign == '-' ? -minutes : minutes);
        var utcTicks = local.Ticks - offset.Ticks;
        return utcTicks >= 0 && utcTicks <= DateTime.MaxValue.Ticks ? new DateTimeOffset(local, offset) : null;
    }
}
