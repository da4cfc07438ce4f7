namespace TypedIpp.Status;

/// <summary>
/// One of several sets that describe the same things by position. A value that is missing or unreadable is null, and
/// spoils no other.
/// </summary>
internal sealed class Column(IppAttributeCollection printer, string name)
{
    private readonly IppValue[] _values = printer[name] is { OutOfBand: null } attribute ? attribute.ValueArray : [];

    public int Count => _values.Length;

    public IEnumerable<string> Texts => Enumerable.Range(0, Count).Select(TextAt).OfType<string>();

    public string? TextAt(int index) => index < Count ? StatusText.Clean(_values[index].AsString()) : null;

    public int? NumberAt(int index) => index < Count ? Conversions.ToInteger(_values[index]) : null;
}
