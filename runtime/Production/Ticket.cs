using TypedIpp.Core.Schema;

namespace TypedIpp.Production;

/// <summary>
/// A job's attributes over its printer's defaults, copied so that later changes to either do not reach the plan.
/// </summary>
internal sealed class Ticket
{
    private readonly AttributeMerger _merger;
    private readonly IppAttributeCollection _fromClient;

    public Ticket(IppView job, IppView? printer)
    {
        _merger = new AttributeMerger(job.Shape);
        Scopes = new OverrideScopes(job.Shape);

        _fromClient = Snapshot.Of(job.Attributes);
        var defaults = Snapshot.Of(DefaultsOf(printer, job.Shape));
        var attributes = _merger.Merge(defaults, _fromClient);
        RemoveConflictingDefault(attributes);

        var clientChoseSides = _fromClient.Contains(PlanAttributes.Sides);
        Style = new PageStyle(attributes, clientChoseSides, overrides: []);
        Overrides = OverridesOf(_fromClient);
        IsUncollated = SaysUncollated(attributes);
        Copies = Math.Max(1, Style.Number(PlanAttributes.Copies));
    }

    /// <summary>The attributes of a page that no override touches, and those of the job as a whole.</summary>
    public PageStyle Style { get; }

    public Override[] Overrides { get; }

    public OverrideScopes Scopes { get; }

    public int Copies { get; }

    /// <summary>Whether each sheet is repeated before the next.</summary>
    public bool IsUncollated { get; }

    /// <summary>Whether all the documents together make one set.</summary>
    public bool JoinsDocuments =>
        IsUncollated || DocumentHandling is PlanKeywords.SingleDocument or PlanKeywords.SingleDocumentNewSheet;

    public bool StartsDocumentsOnNewSheets => DocumentHandling != PlanKeywords.SingleDocument;

    /// <summary>Whether all copies of one document come before the next document.</summary>
    public bool RepeatsDocuments => DocumentHandling == PlanKeywords.SeparateDocumentsUncollatedCopies;

    /// <summary>Whether the last page comes out first.</summary>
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

    /// <summary>The attributes of a page to which these overrides apply. A later override wins.</summary>
    public PageStyle StyleWith(Override[] overrides)
    {
        if (overrides.Length == 0)
            return Style;

        var attributes = Style.Attributes;
        var clientChoseSides = Style.ClientChoseSides;
        foreach (var applied in overrides)
        {
            var changes = Array.FindAll(applied.Changes, Scopes.AppliesToPages);
            attributes = _merger.Merge(attributes, changes);
            if (changes.Any(change => change.Name == PlanAttributes.Sides))
                clientChoseSides = true;
        }

        return new PageStyle(attributes, clientChoseSides, overrides);
    }

    /// <summary>
    /// The first of these attributes that the client sent, or else the first that has a default. If there is neither,
    /// <see cref="SheetRequest.Exists"/> is false.
    /// </summary>
    public SheetRequest FindSheetRequest(params string[] names)
    {
        var clientsNames = names.Where(_fromClient.Contains);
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

    private static Override[] OverridesOf(IppAttributeCollection attributes)
    {
        if (attributes[PlanAttributes.Overrides] is not { } attribute)
            return [];

        var overrides = new List<Override>();
        foreach (var value in attribute.Values)
        {
            if (value.AsCollection() is { } members)
                overrides.Add(new Override(members));
        }

        return overrides.ToArray();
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

    /// <summary>
    /// Uncollated sheets conflict with separate documents. A valid ticket does not ask for both, so at least one of
    /// them is the printer's default. That one is dropped, and what the client sent stays.
    /// </summary>
    private void RemoveConflictingDefault(IppAttributeCollection attributes)
    {
        if (!SaysUncollated(attributes) || !SaysSeparateDocuments(attributes))
            return;

        if (_fromClient.Contains(PlanAttributes.SheetCollate))
            attributes.Remove(PlanAttributes.MultipleDocumentHandling);
        else
            attributes.Remove(PlanAttributes.SheetCollate);
    }
}
