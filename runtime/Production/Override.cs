namespace TypedIpp.Production;

/// <summary>One value of "overrides" (PWG 5100.6 §4.1).</summary>
internal sealed class Override(IppAttributeCollection members)
{
    private static readonly string[] Selectors = ["pages", "document-numbers", "document-copies"];

    private readonly IppRange[] _pages = RangesOf(members[Selectors[0]]);
    private readonly IppRange[] _documents = RangesOf(members[Selectors[1]]);
    private readonly IppRange[] _copies = RangesOf(members[Selectors[2]]);

    public IppValue Value => IppValue.FromCollection(members);

    public IppAttribute[] Changes { get; } = members.Where(member => !Selectors.Contains(member.Name)).ToArray();

    /// <summary>An attribute's ranges; or, without it, the range of everything.</summary>
    public static IppRange[] RangesOf(IppAttribute? attribute) =>
        attribute is { OutOfBand: null }
            ? attribute.Values.Select(value => value.AsRange()).OfType<IppRange>().ToArray()
            : [new(1, int.MaxValue)];

    public bool HasPage(int page, int pages) => Has(_pages, page, pages);

    public bool HasDocument(int document, int documents) => Has(_documents, document, documents);

    public bool HasCopy(int copy, int copies) => Has(_copies, copy, copies);

    /// <summary>The copies at which this override starts or stops to apply.</summary>
    public IEnumerable<long> CopyBoundaries(int copies) =>
        _copies.SelectMany(range => new[] { Resolve(range.Lower, copies), Resolve(range.Upper, copies) + 1L });

    private static bool Has(IppRange[] ranges, int number, int count) =>
        Array.Exists(ranges, range => Resolve(range.Lower, count) <= number && number <= Resolve(range.Upper, count));

    // MAX is the last, and MAX-1 the one before it.
    private static int Resolve(int bound, int count) =>
        bound >= int.MaxValue - 1 ? count - (int.MaxValue - bound) : bound;
}
