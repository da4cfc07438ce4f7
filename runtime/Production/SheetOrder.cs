namespace TypedIpp.Production;

/// <summary>
/// An attribute that asks for extra sheets, such as "cover-front": a collection with a type and a medium. The draft of 2000
/// allows the bare type, and has other names for the members.
/// </summary>
internal readonly struct SheetOrder(IppValue value)
{
    public IppValue Value => value;

    public bool Exists => value.Tag != IppTag.None && value.OutOfBand is null;

    public SheetMedium? Medium => value.AsCollection() is { } members ? SheetMedium.From(name => members[name]) : null;

    /// <summary>The first of these members that is there, or the bare type.</summary>
    public string? Text(params string[] names) => value.AsString() ?? Member(names).AsString();

    public int? Number(params string[] names) => Member(names).AsInteger();

    private IppValue Member(string[] names) =>
        value.AsCollection() is { } members
            ? names.Select(name => members[name]).OfType<IppAttribute>().FirstOrDefault()?.Values[0] ?? default
            : default;
}
