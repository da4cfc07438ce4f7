using TypedIpp.Core.Schema;

namespace TypedIpp.Production;

/// <summary>
/// Gathers the values that a job uses, in order of first use, and writes them as "-actual" attributes (PWG 5100.8 §3).
/// </summary>
internal sealed class ActualValues
{
    private readonly Dictionary<string, List<IppValue>> _used = new(StringComparer.Ordinal);
    private readonly HashSet<(string Name, object Meaning)> _seen = [];
    private PageStyle? _lastStyle;

    public ActualValues(Ticket ticket, IEnumerable<Sheet> foldedSheets)
    {
        foreach (var sheet in foldedSheets)
            AddSheet(sheet);

        // A job without pages still reports its ticket.
        if (_lastStyle is null)
            AddStyle(ticket.Style);
    }

    public void WriteTo(IppView job)
    {
        foreach (var actual in job.Shape.Fields)
        {
            if (!actual.Name.EndsWith(Conventions.ActualSuffix, StringComparison.Ordinal))
                continue;

            var name = actual.Name.Substring(0, actual.Name.Length - Conventions.ActualSuffix.Length);
            if (_used.TryGetValue(name, out var values))
                job.Attributes.Set(actual.Name, Snapshot.Of(values));
            else if (IsInUse(actual) && IsInUse(job.Shape.Find(name)))
                job.Attributes.Set(actual.Name, IppOutOfBand.Unknown);
        }
    }

    private static bool IsInUse(Field? field) => field is not null && field.Lifecycle != Lifecycle.Obsolete;

    // A ticket may name media, inserts and overrides that no sheet uses.
    private static bool IsTakenFromSheets(string name) =>
        name
            is PlanAttributes.Media
                or PlanAttributes.MediaCol
                or PlanAttributes.InsertSheet
                or PlanAttributes.Overrides;

    private void AddSheet(Sheet sheet)
    {
        foreach (var medium in sheet.Media.Sources)
            AddAttribute(medium);

        if (sheet.Kind == SheetKind.Insert)
            AddValue(PlanAttributes.InsertSheet, sheet.Cause);

        foreach (var cell in sheet.Sides.SelectMany(side => side.Cells))
        {
            // Neighbouring pages mostly share one style.
            if (cell.Style != _lastStyle)
                AddStyle(cell.Style);
        }
    }

    private void AddStyle(PageStyle style)
    {
        _lastStyle = style;
        foreach (var attribute in style.Attributes)
        {
            if (attribute.OutOfBand is null && !IsTakenFromSheets(attribute.Name))
                AddAttribute(attribute);
        }

        foreach (var applied in style.Overrides)
            AddValue(PlanAttributes.Overrides, applied.Value);
    }

    private void AddAttribute(IppAttribute attribute)
    {
        foreach (var value in attribute.Values)
            AddValue(attribute.Name, value);
    }

    private void AddValue(string name, IppValue value)
    {
        var isNew = _seen.Add((name, value.Meaning));
        if (!isNew)
            return;

        if (_used.TryGetValue(name, out var values))
            values.Add(value);
        else
            _used.Add(name, [value]);
    }
}
