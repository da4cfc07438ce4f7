namespace TypedIpp.Production;

/// <summary>Tells why a part of a job cannot have an attribute of its own. Null means that it can.</summary>
internal sealed class Obstacles(Ticket job)
{
    public static string? InValue(IppAttribute? attribute)
    {
        if (attribute is not { Name: PlanAttributes.ImpositionTemplate, Values: [var value, ..] })
            return null;

        if (value.AsString() is not { } template || PageStyle.IsKnownTemplate(template))
            return null;

        return $"The plan does not know the imposition template {value}.";
    }

    public string? OnPages(string name)
    {
        if (job.Scopes.AppliesToPages(name))
            return null;

        return $"\"{name}\" cannot differ from page to page or from copy to copy.";
    }

    public string? InDocument(string name)
    {
        if (job.Scopes.IsOfJob(name) || name == PlanAttributes.SheetCollate)
            return $"\"{name}\" cannot differ from document to document.";

        var isOfSet = !job.Scopes.AppliesToPages(name) && !SelectsPages(name);
        if (isOfSet && job.JoinsDocuments)
            return $"\"{name}\" cannot differ between documents that are joined into one set.";

        return null;
    }

    // They choose among a document's own pages, so each of several joined documents can have its own.
    private static bool SelectsPages(string name) => name is PlanAttributes.PageRanges or PlanAttributes.PageSet;
}
