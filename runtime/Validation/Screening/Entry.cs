namespace TypedIpp.Validation.Screening;

/// <summary>An attribute of a <see cref="Place"/>, or a part of a message. The place uses it again and again.</summary>
internal sealed class Entry(Place owner)
{
    public Place Owner { get; } = owner;

    public string Name { get; set; } = "";

    /// <summary>Empty for a part of a message.</summary>
    public IppValue[] Values { get; set; } = [];

    public AttributePlan? Plan { get; set; }

    /// <summary>The first collection or group. <see cref="Place.Next"/> leads to the others.</summary>
    public Place? FirstChild { get; set; }

    public bool IsOutOfBand => Values is [var only] && only.OutOfBand is not null;
}
