namespace TypedIpp.Status;

/// <summary>
/// How much is left of a supply, of paper or of room. In RFC 3805 a negative number is no amount: -1 is "other", -2 is
/// "unknown", and -3 is "some".
/// </summary>
internal readonly struct Amount(int? level, int? capacity, string? unit)
{
    public const int Whole = 100;

    private const int Some = -3;
    private const string PercentUnit = "percent";

    public int? Level => level >= 0 ? level : null;

    public int? Capacity => capacity >= 0 ? capacity : null;

    public string? Unit => unit;

    public bool? HasSomeLeft =>
        level switch
        {
            > 0 or Some => true,
            0 => false,
            _ => null,
        };

    public int? Percent
    {
        get
        {
            if (Level is not { } left)
                return null;
            if (left == 0)
                return 0;

            var whole = unit == PercentUnit ? Capacity ?? Whole : Capacity;
            if (whole is null || left > whole)
                return null;

            return (int)((long)left * Whole / whole.Value);
        }
    }

    public static Amount FromPercent(int? percent) => new(percent, Whole, PercentUnit);
}
