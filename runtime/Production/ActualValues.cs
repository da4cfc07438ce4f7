using TypedIpp.Core.Schema;

namespace TypedIpp.Production;

/// <summary>
/// Gathers the values that a job uses, in order of first use, and writes them as "-actual" attributes (PWG 5100.8 §3).
/// </summary>
internal sealed class ActualValues
{
    private readonly Dictionary<string, List<IppValue>> _used = new(StringComparer.Ordinal);
    private readonly HashSet<(string Name, object Meaning)> _seen = [];
    private readonly HashSet<(int Document, string Name, object Meaning)> _seenInDocument = [];
    private readonly HashSet<int> _printedDocuments = [];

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
            AddStyle(ticket.Style, hasPage: false);

        foreach (var used in Overrides.Used)
            AddValue(used.Name, used.Value);

        foreach (var assumed in LayoutNames.Except(_settled))
            _used.Remove(assumed);
    }

    public OverrideUse Overrides { get; } = new();

    /// <summary>Whether a sheet turns about its fold, though the client chose the long edge.</summary>
    public bool ChangesFlipEdge { get; private set; }

    // A sheet may show other values than its pages' ticket has, as a cover does, or a booklet.
    private static string[] LayoutNames { get; } =
    [PlanAttributes.ImpositionTemplate, PlanAttributes.NumberUp, PlanAttributes.Sides];

    public bool Has(string name, IppValue value) => _seen.Contains((name, value.Meaning));

    public bool HasIn(int document, string name, IppValue value) =>
        _seenInDocument.Contains((document, name, value.Meaning));

    public bool Prints(int document) => _printedDocuments.Contains(document);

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

    /// <summary>Whether an attribute has no effect, or counts only once a sheet of its own appears.</summary>
    private static bool IsIdle(PageStyle style, string name, bool hasPage) =>
        name switch
        {
            PlanAttributes.SeparatorSheets => new Separators(style.Ticket).AreAskedFor,
            PlanAttributes.CoverFront or PlanAttributes.CoverBack => !hasPage
                && Cover.IsAskedFor(new SheetRequest(style.First(name))),
            PlanAttributes.JobSheets or PlanAttributes.JobSheetsCol => JobSheets.IsOutranked(style.Ticket, name),
            PlanAttributes.PageSet => !hasPage,
            PlanAttributes.Finishings => SheetHandling.ClientRefusesFinishing(style),
            _ => false,
        };

    private void AddSheet(Sheet sheet)
    {
        foreach (var medium in sheet.Media.Sources)
            AddAttribute(medium);

        if (sheet.Kind == SheetKind.Insert)
            AddInDocument(sheet.Document, PlanAttributes.InsertSheet, sheet.Cause);

        if (sheet.Kind is SheetKind.Error or SheetKind.Separator)
            AddRequestFor(sheet);

        if (SheetHandling.OwnBinOf(sheet) is { OutOfBand: null } bin)
            AddValue(HandlingNames.OutputBin, bin.Values[0]);
        else if (sheet.Style.Find(HandlingNames.OutputBin) is { } usualBin)
            AddAttribute(usualBin);

        foreach (var side in sheet.Sides)
        {
            foreach (var cell in side.Cells)
                AddCell(sheet, side, cell);
        }
    }

    private void AddRequestFor(Sheet sheet)
    {
        foreach (var request in SheetOrigins.AttributesFor(sheet.Kind).Select(sheet.Style.Find).OfType<IppAttribute>())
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
            AddInDocument(page.Document, PlanAttributes.PageRanges, range);
            _lastRange = (style, range);
        }
    }

    private void AddCell(Sheet sheet, SheetSide side, SheetCell cell)
    {
        var style = cell.Style;
        var isBody = sheet.Kind == SheetKind.Body;
        _printedDocuments.Add(cell.Document);
        if (isBody && style.FrontSideNumberOf(cell.Input) is { } number)
            AddInDocument(cell.Document, PlanAttributes.ForceFrontSide, number);

        if (sheet.Set > 0)
            AddPageRange(cell.Input);

        // Neighbouring pages mostly share one style.
        if (isBody && style == _lastInBody)
            return;

        _lastInBody = isBody ? style : null;
        AddStyle(style, hasPage: true);
        AddLayout(PlanAttributes.Sides, IppValue.FromKeyword(SidesOf(sheet)), style);
        AddLayout(PlanAttributes.NumberUp, isBody ? style.NumberUp : 1, style);
        AddLayout(PlanAttributes.ImpositionTemplate, TemplateOf(side, style), style);
        Overrides.Add(sheet, style);

        var asksForLongEdge = style.ClientChoseSides && style.Text(PlanAttributes.Sides) == PlanKeywords.LongEdge;
        if (asksForLongEdge && sheet.HasFold)
            ChangesFlipEdge = true;
    }

    private void AddInDocument(int document, string name, IppValue value)
    {
        _seenInDocument.Add((document, name, value.Meaning));
        AddValue(name, value);
    }

    private void AddLayout(string name, IppValue shown, PageStyle style)
    {
        AddValue(name, shown);
        var isAssumed = style.Find(name) is null && shown.Meaning.Equals(style.First(name).Meaning);
        if (!isAssumed)
            _settled.Add(name);
    }

    private void AddStyle(PageStyle style, bool hasPage)
    {
        foreach (var attribute in style.Attributes)
        {
            var isFollowed = style.Ticket.Heeds(attribute.Name) && !PlanRepertoire.Replaces(attribute);
            var isInForce = attribute.OutOfBand is null && !IsIdle(style, attribute.Name, hasPage);
            if (isInForce && isFollowed && !IsTakenFromSheets(attribute.Name))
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
