namespace TypedIpp.Production;

/// <summary>Reads "finishings" and "finishings-col", with the details that the printer has for each template.</summary>
internal sealed class FinishingReader(FinishingNames names, IppView? printer)
{
    private readonly IppAttributeCollection[] _database = CollectionsOf(
            Snapshot.Of(printer?.Attributes[HandlingNames.FinishingsColDatabase]?.Values ?? [])
        )
        .ToArray();

    /// <summary>A printer has a default for both attributes. Then the collections count, as they say more.</summary>
    public List<FinishingStep> Read(IppAttribute? enums, IppAttribute? collections, SheetMedium medium)
    {
        var steps = new List<FinishingStep>();
        foreach (var members in CollectionsOf(collections?.Values))
        {
            var template = members[HandlingNames.FinishingTemplate]?.Values[0].AsString();
            steps.AddRange(StepsOf(template, members, medium));
        }

        if (steps.Count > 0)
            return steps;

        foreach (var value in enums?.Values ?? [])
            steps.AddRange(StepsOf(names.NameOf(value), members: new(), medium));

        return steps;
    }

    private static IEnumerable<IppAttributeCollection> CollectionsOf(IEnumerable<IppValue>? values) =>
        (values ?? []).Select(value => value.AsCollection()).OfType<IppAttributeCollection>();

    /// <summary>The client's members replace the printer's (PWG 5100.1 §5.2).</summary>
    private static IppAttributeCollection[] DetailsOf(IppAttribute? fromPrinter, IppAttribute? fromClient)
    {
        var printers = CollectionsOf(fromPrinter?.Values).ToArray();
        var clients = CollectionsOf(fromClient?.Values).ToArray();
        if (printers is not [var lower] || clients is not [var upper])
            return clients.Length > 0 ? clients : printers;

        var merged = lower.Copy();
        foreach (var member in upper)
            merged.Put(member);

        return [merged];
    }

    private static bool Suits(IppAttributeCollection entry, SheetMedium medium)
    {
        var namesSize = entry.Contains(PlanAttributes.MediaSize) || entry.Contains(PlanAttributes.MediaSizeName);
        if (!namesSize)
            return true;

        // An entry gives its size with the same members as a medium does.
        var asMedium = new IppAttributeCollection { { PlanAttributes.MediaCol, IppValue.FromCollection(entry) } };
        return SheetMedium.From(asMedium)?.Size is { } size && size.Equals(medium.Size);
    }

    private List<FinishingStep> StepsOf(string? template, IppAttributeCollection members, SheetMedium medium)
    {
        var named = template is null ? [] : names.StepsOf(template).ToList();
        var entry = FindEntry(template, medium);
        var detailed = new List<FinishingStep>();
        foreach (var process in members.Concat(entry).Select(member => member.Name).Distinct())
        {
            var kind = FinishingWords.KindOf(process);
            if (kind == SheetFinishingKind.Other)
                continue;

            var outline = named.Find(step => step.Kind == kind) ?? new FinishingStep(kind, template);
            foreach (var details in DetailsOf(entry[process], members[process]))
                detailed.Add(outline with { Details = details });
        }

        if (detailed.Count == 0)
            return named;

        // The details replace what the name says of their kind, and explain a name that says nothing.
        named.RemoveAll(step => step.Kind == SheetFinishingKind.Other);
        named.RemoveAll(step => detailed.Exists(other => other.Kind == step.Kind));
        return [.. named, .. detailed];
    }

    private IppAttributeCollection FindEntry(string? template, SheetMedium medium)
    {
        if (template is null)
            return new();

        foreach (var entry in _database)
        {
            var name = entry[HandlingNames.FinishingTemplate]?.Values[0].AsString();
            if (name == template && Suits(entry, medium))
                return entry;
        }

        return new();
    }
}
