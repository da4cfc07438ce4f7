namespace TypedIpp.Production;

/// <summary>One value of "overrides": other attributes for some pages (PWG 5100.6 §4.1).</summary>
internal sealed class Override(IppAttributeCollection members)
{
    private readonly IppRange[] _pages = Ranges.Of(members[PlanAttributes.Pages]);
    private readonly IppRange[] _documents = Ranges.Of(members[PlanAttributes.DocumentNumbers]);
    private readonly IppRange[] _copies = Ranges.Of(members[PlanAttributes.DocumentCopies]);

    public IppValue Value => IppValue.FromCollection(members);

    /// <summary>The attributes that it gives to those pages.</summary>
    public IppAttribute[] Changes { get; } = members.Where(IsChange).ToArray();

    public bool HasPage(int page, int pageCount) => Contains(_pages, page, pageCount);

    public bool HasDocument(int document, int documentCount) => Contains(_documents, document, documentCount);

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

    private static bool IsChange(IppAttribute member) =>
        member.Name is not (PlanAttributes.Pages or PlanAttributes.DocumentNumbers or PlanAttributes.DocumentCopies);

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
