namespace TypedIpp.Tool.Plans;

/// <summary>Says in words how sheets are finished and delivered.</summary>
internal static class HandlingWords
{
    public static IEnumerable<string> Of(SheetSet set)
    {
        var finishings = set.Finishings.Select(Of).Concat(set.Subsets.Select(Of));
        return finishings.Concat(Delivery(set.OutputBin, set.IsFaceUp));
    }

    /// <summary>What the words for its set leave unsaid.</summary>
    public static IEnumerable<string> Of(Sheet sheet, SheetSet? set)
    {
        var delivery = Delivery(sheet.OutputBin, sheet.IsFaceUp);
        if (set is null)
            return sheet.Finishings.Select(Of).Concat(delivery);

        return delivery.Except(Delivery(set.OutputBin, set.IsFaceUp));
    }

    /// <summary>A length that IPP gives in hundredths of a millimetre.</summary>
    public static string Millimetres(long length) => $"{length / 100m:0.##}";

    private static IEnumerable<string> Delivery(string? bin, bool? isFaceUp)
    {
        if (bin is not null)
            yield return $"bin {bin}";

        if (isFaceUp is { } known)
            yield return known ? "face up" : "face down";
    }

    private static string Of(SheetSubset subset)
    {
        var last = subset.FirstSheet + subset.SheetCount - 1;
        var sheets = subset.SheetCount == 1 ? $"sheet {last}" : $"sheets {subset.FirstSheet} to {last}";
        return $"{Of(subset.Finishing)} on {sheets}";
    }

    private static string Of(SheetFinishing finishing)
    {
        var words = new List<string> { NameOf(finishing) };
        if (PlaceOf(finishing.Place) is { } place)
            words.Add(place);

        if (finishing.Count is > 1 and var count)
            words.Add($"x{count}");

        if (finishing.Offset is { } offset)
            words.Add($"at {Millimetres(offset)} mm");

        if (finishing.IsForJob)
            words.Add("(whole job)");

        return string.Join(" ", words);
    }

    /// <summary>Without a place, a name such as 'fold-z' is all that tells one finishing from another.</summary>
    private static string NameOf(SheetFinishing finishing)
    {
        var kind = finishing.Kind.ToString().ToLowerInvariant();
        if (finishing.Name is not { } name || finishing.Place != SheetFinishingPlace.Unknown)
            return kind;

        var tellsKind = finishing.Kind == SheetFinishingKind.Other || name.Contains(kind, StringComparison.Ordinal);
        return tellsKind ? name : $"{kind} ({name})";
    }

    private static string? PlaceOf(SheetFinishingPlace place) =>
        place switch
        {
            SheetFinishingPlace.Unknown => null,
            SheetFinishingPlace.TopLeft => "top left",
            SheetFinishingPlace.TopRight => "top right",
            SheetFinishingPlace.BottomLeft => "bottom left",
            SheetFinishingPlace.BottomRight => "bottom right",
            _ => place.ToString().ToLowerInvariant(),
        };
}
