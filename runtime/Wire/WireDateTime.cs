using System.Buffers.Binary;

namespace TypedIpp.Wire;

/// <summary>
/// The 11 bytes of a dateTime (RFC 8010 §3.9):
/// <code>year(2) month day hour minute second tenth '+'|'-' offset-hours offset-minutes</code>
/// </summary>
internal static class WireDateTime
{
    private const int YearAt = 0;
    private const int MonthAt = 2;
    private const int DayAt = 3;
    private const int HourAt = 4;
    private const int MinuteAt = 5;
    private const int SecondAt = 6;
    private const int TenthAt = 7;
    private const int SignAt = 8;
    private const int OffsetHoursAt = 9;
    private const int OffsetMinutesAt = 10;
    private const int Length = 11;

    private const int LeapSecond = 60;
    private const int MillisecondsPerTenth = 100;
    private const int LargestOffsetInMinutes = 14 * 60;

    public static byte[] Write(DateTimeOffset time)
    {
        var sign = time.Offset < TimeSpan.Zero ? '-' : '+';
        var offset = time.Offset.Duration();

        var bytes = new byte[Length];
        BinaryPrimitives.WriteUInt16BigEndian(bytes.AsSpan(YearAt), (ushort)time.Year);
        bytes[MonthAt] = (byte)time.Month;
        bytes[DayAt] = (byte)time.Day;
        bytes[HourAt] = (byte)time.Hour;
        bytes[MinuteAt] = (byte)time.Minute;
        bytes[SecondAt] = (byte)time.Second;
        bytes[TenthAt] = (byte)(time.Millisecond / MillisecondsPerTenth);
        bytes[SignAt] = (byte)sign;
        bytes[OffsetHoursAt] = (byte)offset.Hours;
        bytes[OffsetMinutesAt] = (byte)offset.Minutes;
        return bytes;
    }

    /// <summary>The time, or null if the bytes give none that .NET can hold.</summary>
    public static DateTimeOffset? Read(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length != Length)
            return null;
        if (ReadDate(bytes) is not { } date)
            return null;
        if (ReadTimeOfDay(bytes) is not { } timeOfDay)
            return null;
        if (ReadOffset(bytes) is not { } offset)
            return null;

        var local = date + timeOfDay;
        var utcTicks = local.Ticks - offset.Ticks;
        if (utcTicks < 0 || utcTicks > DateTime.MaxValue.Ticks)
            return null;

        return new DateTimeOffset(local, offset);
    }

    /// <summary>Whether the offset from UTC has its '+' or '-'. The bytes must have a dateTime's length.</summary>
    public static bool HasSign(ReadOnlySpan<byte> bytes) => (char)bytes[SignAt] is '+' or '-';

    private static DateTime? ReadDate(ReadOnlySpan<byte> bytes)
    {
        int year = BinaryPrimitives.ReadUInt16BigEndian(bytes.Slice(YearAt));
        int month = bytes[MonthAt];
        int day = bytes[DayAt];
        if (year is < 1 or > 9999)
            return null;
        if (month is < 1 or > 12)
            return null;
        if (day < 1 || day > DateTime.DaysInMonth(year, month))
            return null;

        return new DateTime(year, month, day);
    }

    private static TimeSpan? ReadTimeOfDay(ReadOnlySpan<byte> bytes)
    {
        int hour = bytes[HourAt];
        int minute = bytes[MinuteAt];
        int second = bytes[SecondAt];
        int tenth = bytes[TenthAt];
        if (hour > 23 || minute > 59 || second > LeapSecond || tenth > 9)
            return null;

        // .NET has no leap second.
        if (second == LeapSecond)
            second--;

        return new TimeSpan(days: 0, hour, minute, second, tenth * MillisecondsPerTenth);
    }

    private static TimeSpan? ReadOffset(ReadOnlySpan<byte> bytes)
    {
        int hours = bytes[OffsetHoursAt];
        int minutes = bytes[OffsetMinutesAt];
        var totalMinutes = (hours * 60) + minutes;
        if (minutes > 59 || totalMinutes > LargestOffsetInMinutes)
            return null;

        // An offset of zero can be read without its sign.
        if (totalMinutes != 0 && !HasSign(bytes))
            return null;

        var offset = TimeSpan.FromMinutes(totalMinutes);
        return bytes[SignAt] == '-' ? -offset : offset;
    }
}
