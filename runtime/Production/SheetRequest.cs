namespace TypedIpp.Production;

/// <summary>
/// The value of an attribute that asks for extra sheets, such as "cover-front": a collection with a type and a medium.
/// The draft of 2000 also allows the bare type in place of the collection, and has other names for the members.
/// </summary>
internal readonly struct SheetRequest(IppValue value)
{
    public IppValue Value => value;

    public bool Exists => value.Tag != IppTag.None && value.OutOfBand is null;

    /// <summary>The medium that the request names, or null.</summary>
    public SheetMedium? Medium
    {
        get
        {
            if (value.AsCollection() is not { } members)
                return null;

            return SheetMedium.From(members);
        }
    }

    /// <summary>The bare type, or else the text of the first of these members that is there.</summary>
    public string? Text(params string[] names) => value.AsString() ?? FirstMember(names)?.AsString();

    /// <summary>The number in the first of these members that is there.</summary>
    public int? Number(params string[] names) => FirstMember(names)?.AsInteger();

    private IppValue? FirstMember(string[] names)
    {
        if (value.AsCollection() is not { } members)
            return null;

        foreach (var name in names)
        {
            if (members[name] is { } member)
                return member.Values[0];
        }

        return null;
    }
}
