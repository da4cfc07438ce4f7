namespace TypedIpp.Production;

/// <summary>Tells why a part of a job cannot have an attribute of its own. Null means that it can.</summary>
internal sealed class Obstacles(Ticket job)
{
    /// <summary>An unknown imposition template is taken out of an override, so that it moves no page.</summary>
    public static string? InChange(IppAttribute change)
    {
        if (change is not { Name: PlanAttributes.ImpositionTemplate, Values: [var value, ..] })
            return null;

        if (value.AsString() is not { } template || PageStyle.IsKnownTemplate(template))
            return null;

        return $"{IgnoredAttributes.Unknown(template)} It leaves the pages where they are.";
    }

    public string? OnPages(string name)
    {
        var isReadForWholes = PlanRepertoire.ActsOn(name) && !PlanRepertoire.ActsOnPages(name);
        if (job.Scopes.AppliesToPages(name) && !isReadForWholes)
            return null;

        return "It cannot differ from page to page or from copy to copy, so the plan ignores it here.";
    }

    public string? InDocument(string name)
    {
        if (job.Scopes.IsOfJob(name) || name == PlanAttributes.SheetCollate)
            return "It cannot differ from document to document, so the plan takes the job's value.";

        var isOfSet = !job.Scopes.AppliesToPages(name) && !SelectsPages(name);
        if (isOfSet && job.JoinsDocuments)
            return "It cannot differ between documents that are joined into one set, so the plan takes the job's value.";

        return null;
    }

    // They choose among a document's own pages, so each of several joined documents can have its own.
    private static bool SelectsPages(string name) => name is PlanAttributes.PageRanges or PlanAttributes.PageSet;
}
