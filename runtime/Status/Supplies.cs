namespace TypedIpp.Status;

/// <summary>Reads "printer-supply" (PWG 5100.13 §6.6.11), and makes one list of it and CUPS's markers.</summary>
internal static class Supplies
{
    public static IppSupply[] Read(IppAttributeCollection printer)
    {
        var standard = ReadStandard(printer);
        var markers = new Markers(printer).Read();
        var areParallel = standard.Length == markers.Length && standard.Zip(markers, MayBeSame).All(same => same);
        if (areParallel)
            return standard.Zip(markers, Combine).ToArray();

        var markersSayMore = InformationIn(markers).CompareTo(InformationIn(standard)) > 0;
        return markersSayMore ? markers : standard;
    }

    public static bool IsWaste(string? type) => type is not null && type.StartsWith("waste", StringComparison.Ordinal);

    private static IppSupply[] ReadStandard(IppAttributeCollection printer)
    {
        var strings = new Column(printer, "printer-supply");
        var descriptions = new Column(printer, "printer-supply-description");
        var supplies = new List<IppSupply>();
        for (var i = 0; i < strings.Count; i++)
        {
            var pairs = new KeyValues(strings.TextAt(i));
            var description = descriptions.TextAt(i);
            if (pairs.All.Count > 0 || description is not null)
                supplies.Add(ToSupply(pairs, description));
        }

        return [.. supplies];
    }

    private static IppSupply ToSupply(KeyValues pairs, string? description)
    {
        var colorant = pairs.Keyword("colorantname");
        var hasColor = colorant is not ("no-color" or "none" or "unknown");
        return new IppSupply
        {
            GivenName = description,
            Type = pairs.Type,

            // The specification's own waste box has the class 'other'.
            IsReceptacle = pairs.Keyword("class") == "receptacle-that-is-filled" || IsWaste(pairs.Type),
            Amount = pairs.AmountOf("level"),
            ColorName = hasColor ? colorant : null,
            Colors = Colorants.ColorsOf(colorant),
        };
    }

    // No specification says that the two sources have the same order.
    private static bool MayBeSame(IppSupply standard, IppSupply marker)
    {
        if (standard.IsReceptacle != marker.IsReceptacle || Colorants.Differ(standard.ColorName, marker.ColorName))
            return false;

        // Printers disagree on which way a receptacle's level counts, so it proves nothing.
        if (standard.IsReceptacle || standard.Percent is not { } first || marker.Percent is not { } second)
            return true;

        // One of them may have been rounded up.
        return Math.Abs(first - second) <= 1;
    }

    private static IppSupply Combine(IppSupply standard, IppSupply marker)
    {
        var onlyMarkerHasLevel = standard.Percent is null && marker.Percent is not null;
        return new IppSupply
        {
            GivenName = standard.GivenName ?? marker.GivenName,
            Type = standard.Type ?? marker.Type,
            IsReceptacle = standard.IsReceptacle,
            Amount = onlyMarkerHasLevel ? marker.Amount : standard.Amount,
            LowPercent = marker.LowPercent,
            ColorName = standard.ColorName ?? marker.ColorName,
            Colors = marker.Colors.Count > 0 ? marker.Colors : standard.Colors,
        };
    }

    private static (int KnownLevels, int Count) InformationIn(IppSupply[] supplies) =>
        (supplies.Count(supply => supply.Percent is not null), supplies.Length);
}
