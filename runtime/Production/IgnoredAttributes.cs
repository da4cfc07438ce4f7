using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;

namespace TypedIpp.Production;

/// <summary>Finds the attributes, members and values of a template that the plan neither acts on nor carries.</summary>
internal sealed class IgnoredAttributes(Shape job, List<PlanNotice> found)
{
    private const string NoEffect = "The plan does not act on it, so the sheets are as they would be without it.";
    private const string OnlyMoves = "The plan does not act on it, except to start a side or sheet as its scope asks.";

    private readonly FinishingNames _finishings = new(job);

    public static string Unknown(string value) => $"The plan does not know {Wording.Quote(value)}.";

    public void NoteIn(IppAttributeCollection template)
    {
        found.AddRange(WithValues(template).SelectMany(attribute => OfAttribute(attribute, attribute.Name)));

        var hasJobSheetsCol = template[PlanAttributes.JobSheetsCol] is { OutOfBand: null };
        if (hasJobSheetsCol && template[PlanAttributes.JobSheets] is { OutOfBand: null })
            found.Add(new(PlanAttributes.JobSheets, $"The plan follows \"{PlanAttributes.JobSheetsCol}\" instead."));
    }

    public void NoteIn(Override read)
    {
        foreach (var change in WithValues(read.Changes))
        {
            var path = $"{read.Name}/{change.Name}";
            if (PlanRepertoire.ActsOn(change.Name))
                found.AddRange(OfAttribute(change, path));
            else if (!job.Carries(change.Name))
                found.Add(new(path, OnlyMoves));
        }
    }

    // An out-of-band value asks for nothing.
    private static IEnumerable<IppAttribute> WithValues(IEnumerable<IppAttribute> attributes) =>
        attributes.Where(attribute => attribute.OutOfBand is null);

    private static IEnumerable<IppAttributeCollection> CollectionsOf(IppAttribute attribute) =>
        attribute.Values.Select(value => value.AsCollection()).OfType<IppAttributeCollection>();

    private static IEnumerable<PlanNotice> OfChoice(IppAttribute attribute, Field? field, string path)
    {
        if (!PlanRepertoire.IsChoice(attribute.Name))
            yield break;

        var first = attribute.Values[0];
        var keyword = first.AsString();
        if (first.AsInteger() is { } number)
            keyword = field?.Values?.NameOf(number) ?? Wording.Number(number);

        if (keyword is not null && PlanRepertoire.FallbackFor(attribute.Name, keyword) is { } fallback)
            yield return new(path, $"{Unknown(keyword)} {fallback}");

        if (attribute.Values.Skip(1).Any(value => value.AsString() != PlanKeywords.None))
            yield return new(path, "The plan acts only on the first value.");
    }

    private IEnumerable<PlanNotice> OfAttribute(IppAttribute attribute, string path)
    {
        var name = attribute.Name;
        if (!PlanRepertoire.ActsOn(name))
            return job.Carries(name) ? [] : [new(path, NoEffect)];

        return name switch
        {
            PlanAttributes.Finishings or HandlingNames.JobFinishings => OfFinishings(attribute, path),
            HandlingNames.FinishingsCol or HandlingNames.JobFinishingsCol => OfFinishingsCol(attribute, path),
            _ => OfChoice(attribute, job.Find(name), path).Concat(OfSheetRequest(attribute, path)),
        };
    }

    private List<PlanNotice> OfSheetRequest(IppAttribute request, string path)
    {
        if (!PlanRepertoire.IsSheetRequest(request.Name))
            return [];

        var shape = job.Find(request.Name)?.Members;
        var notices = new List<PlanNotice>();
        foreach (var member in CollectionsOf(request).SelectMany(WithValues))
        {
            var memberPath = $"{path}/{member.Name}";
            var isCarried = shape.Carries(member.Name) && SheetOrigins.AsksForOwnSheets(request.Name);
            if (PlanRepertoire.ActsOnMember(request.Name, member.Name))
                notices.AddRange(OfChoice(member, shape?.Find(member.Name), memberPath));
            else if (!isCarried)
                notices.Add(new(memberPath, NoEffect));
        }

        return notices;
    }

    private IEnumerable<PlanNotice> OfFinishings(IppAttribute finishings, string path)
    {
        var unknown = finishings.Values.Select(_finishings.NameOf).Where(name => !_finishings.Knows(name));
        return unknown.Select(name => new PlanNotice(path, $"{Unknown(name)} The sheets may be finished otherwise."));
    }

    private List<PlanNotice> OfFinishingsCol(IppAttribute finishings, string path)
    {
        var notices = new List<PlanNotice>();
        foreach (var member in CollectionsOf(finishings).SelectMany(WithValues))
        {
            var memberPath = $"{path}/{member.Name}";
            var isProcess = FinishingWords.KindOf(member.Name) != SheetFinishingKind.Other;
            if (member.Name == HandlingNames.FinishingTemplate)
                notices.AddRange(OfFinishings(member, memberPath));
            else if (!isProcess || !CollectionsOf(member).Any())
                notices.Add(new(memberPath, NoEffect));
        }

        return notices;
    }
}
