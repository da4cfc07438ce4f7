namespace TypedIpp.Production;

/// <summary>Records which changes of each override reach a printed page.</summary>
internal sealed class OverrideUse
{
    private readonly List<Override> _inOrder = [];
    private readonly HashSet<(Override Applied, string Name)> _changes = [];

    /// <summary>The overrides in order of first use, each without the changes that reach no page.</summary>
    public IEnumerable<Override> Used => _inOrder.Distinct().Select(used => used.Without(LostChangesOf(used)));

    public List<string> LostChangesOf(Override read)
    {
        var names = read.Changes.Select(change => change.Name);
        return names.Where(name => !_changes.Contains((read, name))).ToList();
    }

    /// <summary>Takes note of a page of this style on this sheet.</summary>
    public void Add(Sheet sheet, PageStyle style)
    {
        foreach (var applied in style.Ticket.DocumentOverrides.Concat(style.Overrides))
        {
            var winners = applied.IsForWholeDocuments ? style.Ticket.Own : style.Attributes;
            foreach (var change in applied.Changes)
            {
                if (!IsAmong(winners, change) || IsLostOnCover(change, sheet, style))
                    continue;

                var isNew = _changes.Add((applied, change.Name));
                if (isNew)
                    _inOrder.Add(applied);
            }
        }
    }

    private static bool IsAmong(IppAttributeCollection winners, IppAttribute change)
    {
        var meanings = winners[change.Name]?.Values.Select(value => value.Meaning) ?? [];
        return meanings.SequenceEqual(change.Values.Select(value => value.Meaning));
    }

    private static bool IsLostOnCover(IppAttribute change, Sheet sheet, PageStyle style)
    {
        if (sheet.Kind == SheetKind.Body)
            return false;

        return change.Name switch
        {
            PlanAttributes.Media or PlanAttributes.MediaCol => !sheet.Media.Equals(style.Medium),
            PlanAttributes.NumberUp => style.NumberUp != 1,
            PlanAttributes.ImpositionTemplate => style.SameUp is not null || style.IsBooklet != sheet.HasFold,
            _ => false,
        };
    }
}
