namespace TypedIpp.Status;

/// <summary>
/// Translates between the colorant names of "printer-supply" and the sRGB values of CUPS's markers, for the four
/// colours on which they agree (PWG 5100.13 §6.6.11.1).
/// </summary>
internal static class Colorants
{
    private const int HexDigits = 6;

    private static readonly (string Name, string Color)[] Process =
    [
        ("black", "#000000"),
        ("cyan", "#00FFFF"),
        ("magenta", "#FF00FF"),
        ("yellow", "#FFFF00"),
    ];

    /// <summary>The colours in a value such as <c>#00FFFF#FF00FF#FFFF00</c>.</summary>
    public static string[] Split(string? text)
    {
        var parts = (text ?? "").Split('#').Select(part => part.Trim());
        return parts.Where(IsColor).Select(digits => "#" + digits.ToUpperInvariant()).ToArray();
    }

    public static string[] ColorsOf(string? name) =>
        Process.Where(colorant => colorant.Name == name).Select(colorant => colorant.Color).ToArray();

    public static string? NameOf(string[] colors) =>
        colors switch
        {
            [] => null,
            [var only] => Array.Find(Process, colorant => colorant.Color == only).Name,
            _ => "multi-color",
        };

    /// <summary>Whether both are process colours, and not the same one.</summary>
    public static bool Differ(string? first, string? second) =>
        first != second && ColorsOf(first).Length > 0 && ColorsOf(second).Length > 0;

    private static bool IsColor(string digits) => digits.Length == HexDigits && digits.All(Uri.IsHexDigit);
}
