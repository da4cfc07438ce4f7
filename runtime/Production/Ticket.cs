using TypedIpp.Core.Schema;

namespace TypedIpp.Production;

/// <summary>
/// The attributes of a job, or of one of its documents, over the printer's defaults. They are copies, so that later
/// changes do not reach the plan.
/// </summary>
internal sealed class Ticket
{
    private readonly Shape _shape;
    private readonly AttributeMerger _merger;
    private readonly IppAttributeCollection _defaults;

    // What "proof-print" sets for its copies, which wins over all else.
    private readonly IppAttribute[] _ofProofs = [];

    /// <summary>The ticket of a job.</summary>
    public Ticket(Shape job, IppView? printer, IppAttributeCollection fromClient)
    {
        _shape = job;
        _merger = new AttributeMerger(job);
        _defaults = Snapshot.Of(DefaultsOf(printer, job));
        FromClient = fromClient;
        CanPrintBacks = OffersTwoSides(printer);
        Scopes = new OverrideScopes(job);
        Style = CreateStyle();
        Copies = Math.Max(1, Style.Number(PlanAttributes.Copies));
    }

    private Ticket(Ticket basis, IppAttributeCollection own, Override[] overrides, ProofPrint? proof)
    {
        _shape = basis._shape;
        _merger = basis._merger;
        _defaults = basis._defaults;
        _ofProofs = proof?.Changes ?? [];
        FromClient = _merger.Merge(_merger.Merge(basis.FromClient, own), _ofProofs);
        CanPrintBacks = basis.CanPrintBacks;
        Scopes = basis.Scopes;
        Own = own;
        Overrides = Array.FindAll(overrides, candidate => !candidate.IsForWholeDocuments);
        DocumentOverrides = Array.FindAll(overrides, candidate => candidate.IsForWholeDocuments);
        Style = CreateStyle();
        Copies = proof?.Copies ?? Math.Max(1, Style.Number(PlanAttributes.Copies));
    }

    /// <summary>The attributes of a page that no override touches, and those of the whole job or document.</summary>
    public PageStyle Style { get; }

    /// <summary>The attributes without the printer's defaults.</summary>
    public IppAttributeCollection FromClient { get; }

    /// <summary>What a document has in the place of its job's attributes. A job has none.</summary>
    public IppAttributeCollection Own { get; } = [];

    /// <summary>The overrides for pages or copies of a document, the weakest first. A job has none.</summary>
    public Override[] Overrides { get; } = [];

    /// <summary>The values of "document-overrides" that have gone into <see cref="Own"/>.</summary>
    public Override[] DocumentOverrides { get; } = [];

    /// <summary>Whether "cover-back" names a medium that it cannot have, being one sheet with the front.</summary>
    public bool DropsBackCoverMedium { get; private set; }

    /// <summary>False if the printer lists its sides, and none of them is two-sided.</summary>
    public bool CanPrintBacks { get; }

    public OverrideScopes Scopes { get; }

    public int Copies { get; }

    /// <summary>Whether each sheet is repeated before the next.</summary>
    public bool IsUncollated => SaysUncollated(Style.Attributes);

    /// <summary>Whether all the documents together make one set.</summary>
    public bool JoinsDocuments =>
        IsUncollated || DocumentHandling is PlanKeywords.SingleDocument or PlanKeywords.SingleDocumentNewSheet;

    public bool StartsDocumentsOnNewSheets => DocumentHandling != PlanKeywords.SingleDocument;

    /// <summary>Whether all copies of one document come before the next document.</summary>
    public bool RepeatsDocuments => DocumentHandling == PlanKeywords.SeparateDocumentsUncollatedCopies;

    /// <summary>Whether the last sheet comes out first.</summary>
    public bool IsReversed
    {
        get
        {
            var arrivesLastPageFirst = Style.Text(PlanAttributes.PageOrderReceived) == PlanKeywords.NTo1Order;

            // "page-delivery" is relative to the order in which the pages arrive, so two reversals cancel out.
            if (Style.TextStartsWith(PlanAttributes.PageDelivery, PlanKeywords.ReverseOrderPrefix))
                return !arrivesLastPageFirst;

            return arrivesLastPageFirst;
        }
    }

    private string? DocumentHandling => Style.Text(PlanAttributes.MultipleDocumentHandling);

    public bool HasOwn(string name) => Own.Contains(name);

    /// <summary>Whether the plan acts on an attribute or carries it.</summary>
    public bool Heeds(string name) => PlanRepertoire.ActsOn(name) || _shape.Carries(name);

    /// <summary>The ticket of one of this job's documents.</summary>
    /// <param name="settings">The document's template, which wins over "document-overrides".</param>
    /// <param name="overrides">The overrides that name the document, the weakest first.</param>
    public Ticket ForDocument(IReadOnlyList<IppAttribute> settings, Override[] overrides)
    {
        if (settings.Count == 0 && overrides.Length == 0)
            return this;

        IppAttributeCollection own = [];
        foreach (var whole in overrides.Where(candidate => candidate.IsForWholeDocuments))
            own = _merger.Merge(own, whole.Changes);

        return new Ticket(this, _merger.Merge(own, settings), overrides, proof: null);
    }

    public Ticket ForProofs(ProofPrint proof) => new(this, Own, [.. DocumentOverrides, .. Overrides], proof);

    /// <summary>The attributes of a page to which these overrides apply. A later override wins.</summary>
    public PageStyle StyleWith(Override[] overrides)
    {
        if (overrides.Length == 0)
            return Style;

        var attributes = Style.Attributes;
        var clientChoseSides = Style.ClientChoseSides;
        foreach (var applied in overrides)
        {
            attributes = _merger.Merge(attributes, applied.Changes);
            if (applied.Changes.Any(change => change.Name == PlanAttributes.Sides))
                clientChoseSides = true;
        }

        return new PageStyle(this, _merger.Merge(attributes, _ofProofs), clientChoseSides, overrides);
    }

    /// <summary>
    /// The first of these attributes that the client sent, or else the first that has a default. If there is neither,
    /// <see cref="SheetRequest.Exists"/> is false.
    /// </summary>
    public SheetRequest FindSheetRequest(params string[] names)
    {
        var clientsNames = names.Where(FromClient.Contains);
        foreach (var name in clientsNames.Concat(names))
        {
            var request = new SheetRequest(Style.First(name));
            if (request.Exists)
                return request;
        }

        return default;
    }

    /// <summary>The medium that a request for extra sheets names, or else the job's.</summary>
    public SheetMedium MediumFor(SheetRequest request) => request.Medium ?? Style.Medium;

    /// <summary>The printer's defaults under the names of job attributes: "sides-default" becomes "sides".</summary>
    private static IEnumerable<IppAttribute> DefaultsOf(IppView? printer, Shape job)
    {
        if (printer is null)
            yield break;

        foreach (var attribute in printer.Attributes)
        {
            var isDefault = attribute.Name.EndsWith(Conventions.DefaultSuffix, StringComparison.Ordinal);
            if (!isDefault || attribute.Values.Count == 0)
                continue;

            var name = attribute.Name.Substring(0, attribute.Name.Length - Conventions.DefaultSuffix.Length);
            if (job.Find(name) is not null)
                yield return new IppAttribute(name, attribute.Values);
        }
    }

    private static bool OffersTwoSides(IppView? printer)
    {
        if (printer?.Attributes[PlanAttributes.Sides + Conventions.SupportedSuffix] is not { OutOfBand: null } offered)
            return true;

        return offered.Values.Any(value => value.AsString() != PlanKeywords.OneSided);
    }

    private static bool SaysUncollated(IppAttributeCollection attributes)
    {
        if (attributes[PlanAttributes.SheetCollate] is not { } attribute)
            return false;

        // The drafts of 1999 and 2000 have a boolean.
        var value = attribute.Values[0];
        if (value.AsBoolean() is { } collates)
            return !collates;

        return value.AsString() == PlanKeywords.Uncollated;
    }

    private static bool SaysSeparateDocuments(IppAttributeCollection attributes)
    {
        var handling = attributes[PlanAttributes.MultipleDocumentHandling]?.Values[0].AsString();
        return handling is not null
            && handling.StartsWith(PlanKeywords.SeparateDocumentsPrefix, StringComparison.Ordinal);
    }

    private PageStyle CreateStyle()
    {
        var attributes = _merger.Merge(_defaults, FromClient);
        RemoveConflictingDefault(attributes);

        // With "job-pages-per-set" the copies are in the document already (PWG 5100.1 §5.3).
        var bringsCopies = FromClient[PlanAttributes.JobPagesPerSet] is { OutOfBand: null };
        if (bringsCopies && !FromClient.Contains(PlanAttributes.Copies))
            attributes.Remove(PlanAttributes.Copies);

        var clientChoseSides = FromClient.Contains(PlanAttributes.Sides);
        var style = new PageStyle(this, attributes, clientChoseSides, overrides: []);
        if (!style.IsBooklet || WrapCover.BackWithoutRivalMedium(style) is not { } backCover)
            return style;

        DropsBackCoverMedium = true;
        return new PageStyle(this, _merger.Merge(attributes, [backCover]), clientChoseSides, overrides: []);
    }

    /// <summary>
    /// Uncollated sheets conflict with separate documents. A valid ticket does not ask for both, so at least one of
    /// them is the printer's default. That one is dropped, and what the client sent stays.
    /// </summary>
    private void RemoveConflictingDefault(IppAttributeCollection attributes)
    {
        if (!SaysUncollated(attributes) || !SaysSeparateDocuments(attributes))
            return;

        if (FromClient.Contains(PlanAttributes.SheetCollate))
            attributes.Remove(PlanAttributes.MultipleDocumentHandling);
        else
            attributes.Remove(PlanAttributes.SheetCollate);
    }
}
