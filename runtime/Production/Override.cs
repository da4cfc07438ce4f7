namespace TypedIpp.Production;

/// <summary>
/// One value of "overrides": other attributes for some pages (PWG 5100.6 §4.1). The older "page-overrides" and
/// "document-overrides" differ only in how they choose.
/// </summary>
/// <param name="name">The attribute of which it is a value.</param>
/// <param name="members">The value.</param>
/// <param name="joinsDocuments">Whether all the job's documents make one output document.</param>
internal sealed class Override(string name, IppAttributeCollection members, bool joinsDocuments)
{
    private readonly IppRange[] _pages = Ranges.Of(members[PlanAttributes.Pages]);
    private readonly IppRange[] _copies = Ranges.Of(members[PlanAttributes.DocumentCopies]);
    private readonly IppRange[] _outputDocuments = Ranges.Of(members[PlanAttributes.OutputDocuments]);
    private readonly IppRange[] _documents = Ranges.Of(
        members[PlanAttributes.DocumentNumbers] ?? members[PlanAttributes.InputDocuments]
    );

    /// <summary>The attributes that hold overrides, the weakest first.</summary>
    public static IReadOnlyList<string> AttributeNames { get; } =
    [PlanAttributes.DocumentOverrides, PlanAttributes.PageOverrides, PlanAttributes.Overrides];

    public string Name => name;

    public IppValue Value => IppValue.FromCollection(members);

    /// <summary>The attributes that it gives to those pages.</summary>
    public IppAttribute[] Changes { get; } = members.Where(member => !IsSelector(member.Name)).ToArray();

    /// <summary>Whether it holds for every page and copy of its documents, as their own templates do.</summary>
    public bool IsForWholeDocuments =>
        name == PlanAttributes.DocumentOverrides
        && !members.Contains(PlanAttributes.DocumentCopies)
        && !members.Contains(PlanAttributes.Pages);

    /// <summary>Whether its page numbers run on through joined documents.</summary>
    public bool CountsThroughDocuments { get; } = joinsDocuments && members.Contains(PlanAttributes.OutputDocuments);

    /// <summary>Whether a member says where an override applies.</summary>
    public static bool IsSelector(string member) =>
        member
            is PlanAttributes.Pages
                or PlanAttributes.DocumentNumbers
                or PlanAttributes.DocumentCopies
                or PlanAttributes.InputDocuments
                or PlanAttributes.OutputDocuments;

    public Override Without(List<string> changes)
    {
        var kept = members.Where(member => !changes.Contains(member.Name));
        return new Override(name, Snapshot.Of(kept), joinsDocuments);
    }

    public bool HasPage(int page, int pageCount) => Contains(_pages, page, pageCount);

    public bool HasDocument(int document, int documentCount)
    {
        if (!Contains(_documents, document, documentCount))
            return false;

        if (joinsDocuments)
            return Contains(_outputDocuments, number: 1, count: 1);

        return Contains(_outputDocuments, document, documentCount);
    }

    public bool HasCopy(int copy, int copyCount) => Contains(_copies, copy, copyCount);

    /// <summary>The first copy of each of its ranges, and the first copy after each.</summary>
    public IEnumerable<long> CopyBoundaries(int copyCount)
    {
        foreach (var range in _copies)
        {
            yield return Resolve(range.Lower, copyCount);
            yield return Resolve(range.Upper, copyCount) + 1L;
        }
    }

    private static bool Contains(IppRange[] ranges, int number, int count)
    {
        foreach (var range in ranges)
        {
            var first = Resolve(range.Lower, count);
            var last = Resolve(range.Upper, count);
            if (first <= number && number <= last)
                return true;
        }

        return false;
    }

    /// <summary>As a bound, MAX stands for the last page, document or copy, and MAX-1 for the one before it.</summary>
    private static int Resolve(int bound, int count) =>
        bound switch
        {
            int.MaxValue => count,
            int.MaxValue - 1 => count - 1,
            _ => bound,
        };
}
