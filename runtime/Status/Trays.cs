namespace TypedIpp.Status;

/// <summary>Reads a printer's trays (PWG 5100.13 §6.6.9, §6.6.10).</summary>
internal static class Trays
{
    public static IppTray[] ReadInputs(IppAttributeCollection printer) =>
        Read(new Column(printer, "printer-input-tray"), new Column(printer, "media-source-supported"), "level");

    public static IppTray[] ReadOutputs(IppAttributeCollection printer) =>
        Read(new Column(printer, "printer-output-tray"), new Column(printer, "output-bin-supported"), "remaining");

    public static IppMediaSize? MediaSizeOf(KeyValues tray)
    {
        decimal? hundredthsOfMillimetre = tray.Keyword("dimunit") switch
        {
            "micrometers" => 0.1m,
            "ten-thousandths-of-inches" => 0.254m,
            _ => null,
        };
        var width = tray.Number("mediaxfeed") * hundredthsOfMillimetre;
        var length = tray.Number("mediafeed") * hundredthsOfMillimetre;
        if (width is not >= 1 || length is not >= 1)
            return null;

        return new IppMediaSize((int)width.Value, (int)length.Value);
    }

    private static IppTray[] Read(Column strings, Column keywords, string levelKey)
    {
        // In sets of unequal length, a position could choose the wrong tray.
        var areParallel = strings.Count == keywords.Count;
        var trays = new List<IppTray>();
        for (var i = 0; i < strings.Count; i++)
        {
            var pairs = new KeyValues(strings.TextAt(i));
            var keyword = areParallel ? keywords.TextAt(i) : null;
            if (pairs.All.Count > 0)
                trays.Add(new IppTray(pairs, pairs.AmountOf(levelKey), keyword));
        }

        return [.. trays];
    }
}
