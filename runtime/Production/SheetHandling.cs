using TypedIpp.Core.Schema;

namespace TypedIpp.Production;

/// <summary>Says how a sheet is finished, where and how it lands, and what it carries.</summary>
internal sealed class SheetHandling(Ticket ticket, Shape job, IppView? printer)
{
    private readonly FinishingReader _reader = new(new FinishingNames(job), printer);

    // Neighbouring sheets mostly share one style. This is replaced whole, as several threads may read a plan.
    private Finished? _last;

    /// <summary>The member by which the request for an extra sheet names a bin, or null.</summary>
    public static IppAttribute? OwnBinOf(Sheet sheet) =>
        SheetOrigins.RequestOf(sheet).FirstOrDefault(member => HandlingNames.IsOutputBin(member.Name));

    /// <summary>
    /// From a client, a "finishings-col" of 'no-value' asks for no finishing at all (PWG 5100.1 §5.2). As a printer's
    /// default it leaves the choice to "finishings".
    /// </summary>
    public static bool ClientRefusesFinishing(PageStyle style)
    {
        var inOrder = style.Ticket.FromClient.Concat(style.Overrides.SelectMany(applied => applied.Changes));
        var latest = inOrder.LastOrDefault(attribute =>
            attribute.Name is PlanAttributes.Finishings or HandlingNames.FinishingsCol
        );
        return latest is { Name: HandlingNames.FinishingsCol, OutOfBand: IppOutOfBand.NoValue };
    }

    public static string? OutputBinOf(Sheet sheet) =>
        OwnBinOf(sheet)?.Values[0].AsString() ?? sheet.Style.Text(HandlingNames.OutputBin);

    /// <summary>"page-delivery" is a demand, and a bin's name only a description (PWG 5100.2 §2.1).</summary>
    public static bool? IsFaceUp(Sheet sheet)
    {
        var delivery = sheet.Style.Text(PlanAttributes.PageDelivery);
        return SaysFaceUp(delivery) ?? SaysFaceUp(OutputBinOf(sheet));
    }

    public Sheet AttachTo(Sheet sheet)
    {
        sheet.Handling = this;
        return sheet;
    }

    public IReadOnlyList<SheetFinishing> FinishingsOf(Sheet sheet)
    {
        if (sheet.Kind == SheetKind.Separator)
            return Array.AsReadOnly(OfJob().ToArray());
        if (sheet.Set == 0)
            return [];

        var style = sheet.Style;
        if (_last is { } last && last.Style == style)
            return last.Finishings;

        var finishings = Array.AsReadOnly(OfPages(style).Concat(OfJob()).ToArray());
        _last = new Finished(style, finishings);
        return finishings;
    }

    public IppAttributeCollection CarriedBy(Sheet sheet)
    {
        var requestShapes = SheetOrigins.AttributesFor(sheet.Kind).Select(name => job.Find(name)?.Members);
        var members = SheetOrigins
            .RequestOf(sheet)
            .Where(member => requestShapes.Any(shape => shape.Carries(member.Name)));
        var attributes = sheet.Style.Attributes.Where(attribute => job.Carries(attribute.Name));
        return Snapshot.Of(members.Concat(attributes).Where(attribute => attribute.OutOfBand is null));
    }

    private static bool? SaysFaceUp(string? keyword)
    {
        if (keyword is null)
            return null;
        if (keyword.EndsWith(HandlingNames.FaceUp, StringComparison.Ordinal))
            return true;
        if (keyword.EndsWith(HandlingNames.FaceDown, StringComparison.Ordinal))
            return false;

        return null;
    }

    private IEnumerable<SheetFinishing> OfPages(PageStyle style)
    {
        if (ClientRefusesFinishing(style))
            return [];

        var enums = style.Find(PlanAttributes.Finishings);
        var steps = _reader.Read(enums, style.Find(HandlingNames.FinishingsCol), style.Medium);
        return steps.Select(step => new SheetFinishing(step, isForJob: false)).Distinct();
    }

    private IEnumerable<SheetFinishing> OfJob()
    {
        var style = ticket.Style;
        var enums = style.Find(HandlingNames.JobFinishings);
        var steps = _reader.Read(enums, style.Find(HandlingNames.JobFinishingsCol), style.Medium);
        return steps.Select(step => new SheetFinishing(step, isForJob: true)).Distinct();
    }

    private sealed record Finished(PageStyle Style, IReadOnlyList<SheetFinishing> Finishings);
}
