using TypedIpp.Core.Schema;

namespace TypedIpp.Production;

/// <summary>Gathers the values that a job uses, in order of first use, and writes them as "-actual" attributes (PWG 5100.8 §3).</summary>
internal sealed class ActualValues
{
    private readonly Dictionary<string, List<IppValue>> _used = new(StringComparer.Ordinal);
    private readonly HashSet<(string Name, object Meaning)> _seen = [];

    public ActualValues(Ticket ticket, IEnumerable<Sheet> folded)
    {
        PageStyle? last = null;
        foreach (var sheet in folded)
        {
            foreach (var medium in sheet.Media.Sources)
                Add(medium.Name, medium.Values);
            if (sheet.Kind == SheetKind.Insert)
                Add("insert-sheet", [sheet.Cause]);

            foreach (
                var style in sheet
                    .Sides.SelectMany(side => side.Cells)
                    .Select(cell => cell.Style)
                    .Where(style => style != last)
            )
            {
                AddPage(last = style);
                Add("overrides", style.Overrides.Select(one => one.Value));
            }
        }

        if (last is null)
            AddPage(ticket.Style);
    }

    public void WriteTo(IppView job)
    {
        foreach (
            var twin in job.Shape.Fields.Where(field =>
                field.Name.EndsWith(Conventions.ActualSuffix, StringComparison.Ordinal)
            )
        )
        {
            var name = twin.Name.Substring(0, twin.Name.Length - Conventions.ActualSuffix.Length);
            if (_used.TryGetValue(name, out var values))
            {
                job.Attributes.Set(twin.Name, [.. values]);
            }
            else if (
                twin.Lifecycle != Lifecycle.Obsolete
                && job.Shape.Find(name) is { Lifecycle: not Lifecycle.Obsolete }
            )
            {
                job.Attributes.Set(twin.Name, IppOutOfBand.Unknown);
            }
        }
    }

    // The sheets say which media, inserts and overrides are used.
    private void AddPage(PageStyle style)
    {
        foreach (
            var attribute in style.Attributes.Where(attribute =>
                attribute is { OutOfBand: null, Name: not ("media" or "media-col" or "insert-sheet" or "overrides") }
            )
        )
        {
            Add(attribute.Name, attribute.Values);
        }
    }

    private void Add(string name, IEnumerable<IppValue> values)
    {
        foreach (var value in values.Where(value => _seen.Add((name, value.Meaning))))
        {
            if (!_used.TryGetValue(name, out var list))
                _used.Add(name, list = []);
            list.Add(value);
        }
    }
}
