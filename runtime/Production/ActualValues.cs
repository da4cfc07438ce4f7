using TypedIpp.Core.Schema;

namespace TypedIpp.Production;

/// <summary>
/// Gathers the values that a job uses, in order of first use, and writes them as "-actual" attributes (PWG 5100.8 §3).
/// </summary>
internal sealed class ActualValues
{
    private readonly Dictionary<string, List<IppValue>> _used = new(StringComparer.Ordinal);
    private readonly HashSet<(string Name, object Meaning)> _seen = [];

    // The layout attributes for which some sheet shows more than what the plan assumes.
    private readonly HashSet<string> _settled = new(StringComparer.Ordinal);
    private PageStyle? _lastInBody;
    private (PageStyle? Style, IppValue Range) _lastRange;

    public ActualValues(Ticket ticket, IEnumerable<Sheet> foldedSheets)
    {
        foreach (var sheet in foldedSheets)
            AddSheet(sheet);

        // A job without pages still reports its ticket.
        var hasPages = _used.ContainsKey(PlanAttributes.Sides);
        if (!hasPages)
            AddStyle(ticket.Style);

        foreach (var assumed in LayoutNames.Except(_settled))
            _used.Remove(assumed);
    }

    // A sheet may show other values than its pages' ticket has, as a cover does, or a booklet.
    private static string[] LayoutNames { get; } =
    [PlanAttributes.ImpositionTemplate, PlanAttributes.NumberUp, PlanAttributes.Sides];

    public bool Has(string name, IppValue value) => _seen.Contains((name, value.Meaning));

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

    private static bool Holds(IppValue range, int page) =>
        range.AsRange() is { } pages && pages.Lower <= page && page <= pages.Upper;

    private static bool IsMedium(string name) => name is PlanAttributes.Media or PlanAttributes.MediaCol;

    // A ticket may name media, extra sheets, pages and overrides that no sheet uses.
    private static bool IsTakenFromSheets(string name) =>
        IsMedium(name)
        || name is PlanAttributes.InsertSheet or PlanAttributes.ForceFrontSide or PlanAttributes.PageRanges
        || SheetOrigins.AttributesFor(SheetKind.Error).Contains(name)
        || Override.AttributeNames.Contains(name)
        || LayoutNames.Contains(name);

    private static string SidesOf(Sheet sheet) =>
        sheet.FlipEdge switch
        {
            SheetFlipEdge.LongEdge => PlanKeywords.LongEdge,
            SheetFlipEdge.ShortEdge => PlanKeywords.ShortEdge,
            _ => PlanKeywords.OneSided,
        };

    private static IppValue TemplateOf(SheetSide side, PageStyle style)
    {
        if (side.Fold == SheetFold.None && side.RepeatSize is null)
            return IppValue.FromKeyword(PlanKeywords.None);

        // A page on a wrap cover is folded whatever an override says.
        if (side.Fold != SheetFold.None && !style.IsBooklet)
            return IppValue.FromKeyword(PlanKeywords.Booklet);

        return style.First(PlanAttributes.ImpositionTemplate);
    }

    /// <summary>Whether a change to a page has no effect because the page is on a cover.</summary>
    private static bool IsLostOnCover(IppAttribute change, Sheet cover, PageStyle style)
    {
        if (IsMedium(change.Name))
            return !cover.Media.Equals(style.Medium);

        return change.Name is PlanAttributes.NumberUp or PlanAttributes.ImpositionTemplate;
    }

    private void AddSheet(Sheet sheet)
    {
        foreach (var medium in sheet.Media.Sources)
            AddAttribute(medium);

        if (sheet.Kind == SheetKind.Insert)
            AddValue(PlanAttributes.InsertSheet, sheet.Cause);

        if (sheet.Kind == SheetKind.Error)
            AddErrorSheet(sheet.Style);

        foreach (var side in sheet.Sides)
        {
            foreach (var cell in side.Cells)
                AddCell(sheet, side, cell);
        }
    }

    private void AddErrorSheet(PageStyle style)
    {
        foreach (var request in SheetOrigins.AttributesFor(SheetKind.Error).Select(style.Find).OfType<IppAttribute>())
            AddAttribute(request);
    }

    private void AddPageRange(InputPage page)
    {
        var style = page.Style;
        var number = style.Ticket.HasOwn(PlanAttributes.PageRanges) ? page.Number : page.Ordinal;
        if (style == _lastRange.Style && Holds(_lastRange.Range, number))
            return;

        foreach (var range in style.Values(PlanAttributes.PageRanges).Where(range => Holds(range, number)))
        {
            AddValue(PlanAttributes.PageRanges, range);
            _lastRange = (style, range);
        }
    }

    private void AddCell(Sheet sheet, SheetSide side, SheetCell cell)
    {
        var style = cell.Style;
        var isBody = sheet.Kind == SheetKind.Body;
        if (isBody && style.FrontSideNumberOf(cell.Input) is { } number)
            AddValue(PlanAttributes.ForceFrontSide, number);

        if (sheet.Set > 0)
            AddPageRange(cell.Input);

        // Neighbouring pages mostly share one style.
        if (isBody && style == _lastInBody)
            return;

        _lastInBody = isBody ? style : null;
        AddStyle(style);
        AddLayout(PlanAttributes.Sides, IppValue.FromKeyword(SidesOf(sheet)), style);
        AddLayout(PlanAttributes.NumberUp, isBody ? style.NumberUp : 1, style);
        AddLayout(PlanAttributes.ImpositionTemplate, TemplateOf(side, style), style);
        foreach (var applied in style.Ticket.DocumentOverrides.Concat(style.Overrides))
        {
            if (isBody || !applied.Changes.All(change => IsLostOnCover(change, sheet, style)))
                AddValue(applied.Name, applied.Value);
        }
    }

    private void AddLayout(string name, IppValue shown, PageStyle style)
    {
        AddValue(name, shown);
        var isAssumed = style.Find(name) is null && shown.Meaning.Equals(style.First(name).Meaning);
        if (!isAssumed)
            _settled.Add(name);
    }

    private void AddStyle(PageStyle style)
    {
        foreach (var attribute in style.Attributes)
        {
            var isFollowed = style.Ticket.Heeds(attribute.Name) && !PlanRepertoire.Replaces(attribute);
            if (attribute.OutOfBand is null && isFollowed && !IsTakenFromSheets(attribute.Name))
                AddAttribute(attribute);
        }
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
