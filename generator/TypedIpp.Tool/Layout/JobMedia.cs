namespace TypedIpp.Tool.Layout;

/// <summary>The sizes of the media that the job and its documents ask for, apart from covers and overrides.</summary>
internal sealed class JobMedia
{
    // More than the printer's default covers can take, so that there is a sheet of the body.
    private const int TrialPages = 9;

    private readonly Extent? _ofJob;
    private readonly Extent?[] _ofDocuments;

    public JobMedia(IppView ticket, IppView?[] templates, IppView? printer, LoadedModel model)
    {
        _ofJob = SizeIn(ticket, printer, model);
        _ofDocuments = Array.ConvertAll(templates, own => own is null ? null : SizeIn(own, printer: null, model));
    }

    public Extent? SizeFor(Sheet sheet) => _ofDocuments.ElementAtOrDefault(sheet.Document - 1) ?? _ofJob;

    /// <summary>Plans the medium alone, because the real job may have no sheet that is made of it.</summary>
    private static Extent? SizeIn(IppView settings, IppView? printer, LoadedModel model)
    {
        var media = settings.Attributes.Where(attribute => attribute.Name is LayoutNames.Media or LayoutNames.MediaCol);
        var plan = JobPlan.For(model.ViewAsTicket([.. media]), printer, [new PlanDocument(TrialPages)]);
        var body = plan.FoldedSheets.FirstOrDefault(sheet => sheet.Kind == SheetKind.Body);
        return body is null ? null : Paper.SizeOf(body.Media);
    }
}
