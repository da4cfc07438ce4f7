using TypedIpp.Core.Schema;
using TypedIpp.Validation;

namespace TypedIpp;

/// <summary>Marks a view of a whole attribute group, as opposed to a collection.</summary>
public interface IIppGroup { }

/// <summary>
/// A typed view of one attribute store; the base of every generated group and collection. A property is null when
/// its attribute is absent, out-of-band or unreadable, and assigning null removes it. Setters do not validate.
/// </summary>
/// <remarks>Each generated property is one call to a protected accessor.</remarks>
public abstract class IppView
{
    private IppAttributeCollection? _attributes;

    /// <summary>For generated code.</summary>
    /// <param name="schema">The model.</param>
    /// <param name="typeName">The generated class.</param>
    /// <param name="attributes">The store to view, or null for a new one.</param>
    protected IppView(IppSchema schema, string typeName, IppAttributeCollection? attributes)
    {
        Shape = schema.ShapeOf(typeName);
        if (attributes is not null)
            Attach(attributes);
    }

    /// <summary>The untyped store, in which any attribute can be read or written.</summary>
    public IppAttributeCollection Attributes => _attributes ?? Attach([]);

    internal Shape Shape { get; }

    /// <summary>Checks the attributes against the registered syntaxes and the specifications' rules.</summary>
    public IReadOnlyList<IppViolation> Validate() => Validator.Validate(this, null);

    /// <inheritdoc cref="Validate()"/>
    public IReadOnlyList<IppViolation> Validate(IppValidationOptions options) => Validator.Validate(this, options);

    /// <summary>Checks as <see cref="Validate()"/> does, and also reports what a printer does not support (IPP3001).</summary>
    /// <typeparam name="TPrinter">The <c>PrinterAttributes</c> of any model.</typeparam>
    /// <param name="printerAttributes">The printer's group from a reply to Get-Printer-Attributes.</param>
    public IReadOnlyList<IppViolation> Validate<TPrinter>(TPrinter printerAttributes)
        where TPrinter : IppView => Validate(IppValidationOptions.For(printerAttributes));

    /// <summary>The attributes as <c>name=value name=value</c>, with control characters spelt out.</summary>
    public override string ToString() => Attributes.ToString();

    internal IppAttributeCollection Attach(IppAttributeCollection attributes)
    {
        attributes = Interlocked.CompareExchange(ref _attributes, attributes, null) ?? attributes;
        attributes.Adopt(this);
        return attributes;
    }

    /// <summary>Reads an integer.</summary>
    protected int? GetInteger(string name) => Conversions.ToInteger(First(name));

    /// <summary>Writes an integer.</summary>
    protected void SetInteger(string name, int? value) => Put(name, value is { } number ? number : default(IppValue));

    /// <summary>Reads a set of integers.</summary>
    protected IReadOnlyList<int>? GetIntegers(string name) => Structs(name, Conversions.ToInteger);

    /// <summary>Writes a set of integers.</summary>
    protected void SetIntegers(string name, IReadOnlyList<int>? value) => PutAll(name, value, static number => number);

    /// <summary>Reads a boolean.</summary>
    protected bool? GetBoolean(string name) => Conversions.ToBoolean(First(name));

    /// <summary>Writes a boolean.</summary>
    protected void SetBoolean(string name, bool? value) => Put(name, value is { } truth ? truth : default(IppValue));

    /// <summary>Reads a set of booleans.</summary>
    protected IReadOnlyList<bool>? GetBooleans(string name) => Structs(name, Conversions.ToBoolean);

    /// <summary>Writes a set of booleans.</summary>
    protected void SetBooleans(string name, IReadOnlyList<bool>? value) => PutAll(name, value, static truth => truth);

    /// <summary>Reads a range.</summary>
    protected IppRange? GetRange(string name) => First(name).AsRange();

    /// <summary>Writes a range; as an integer, if it holds one number and integers are allowed.</summary>
    protected void SetRange(string name, IppRange? value, bool integersAllowed) =>
        Put(name, value is { } range ? Conversions.FromRange(range, integersAllowed) : default);

    /// <summary>Reads a set of ranges.</summary>
    protected IReadOnlyList<IppRange>? GetRanges(string name) => Structs(name, static value => value.AsRange());

    /// <summary>Writes a set of ranges.</summary>
    protected void SetRanges(string name, IReadOnlyList<IppRange>? value, bool integersAllowed) =>
        PutAll(name, value, range => Conversions.FromRange(range, integersAllowed));

    /// <summary>Reads a resolution.</summary>
    protected IppResolution? GetResolution(string name) => First(name).AsResolution();

    /// <summary>Writes a resolution.</summary>
    protected void SetResolution(string name, IppResolution? value) =>
        Put(name, value is { } resolution ? resolution : default(IppValue));

    /// <summary>Reads a set of resolutions.</summary>
    protected IReadOnlyList<IppResolution>? GetResolutions(string name) =>
        Structs(name, static value => value.AsResolution());

    /// <summary>Writes a set of resolutions.</summary>
    protected void SetResolutions(string name, IReadOnlyList<IppResolution>? value) =>
        PutAll(name, value, static resolution => resolution);

    /// <summary>Reads a dateTime.</summary>
    protected DateTimeOffset? GetDateTime(string name) => First(name).AsDateTime();

    /// <summary>Writes a dateTime.</summary>
    protected void SetDateTime(string name, DateTimeOffset? value) =>
        Put(name, value is { } time ? time : default(IppValue));

    /// <summary>Reads a set of dateTimes.</summary>
    protected IReadOnlyList<DateTimeOffset>? GetDateTimes(string name) =>
        Structs(name, static value => value.AsDateTime());

    /// <summary>Writes a set of dateTimes.</summary>
    protected void SetDateTimes(string name, IReadOnlyList<DateTimeOffset>? value) =>
        PutAll(name, value, static time => time);

    /// <summary>Reads a string.</summary>
    protected string? GetString(string name) => First(name).AsString();

    /// <summary>Writes a string with the given tag.</summary>
    protected void SetString(string name, string? value, IppTag tag) => Put(name, Conversions.FromString(value, tag));

    /// <summary>Reads a set of strings.</summary>
    protected IReadOnlyList<string>? GetStrings(string name) => Objects(name, static value => value.AsString());

    /// <summary>Writes a set of strings with the given tag.</summary>
    protected void SetStrings(string name, IReadOnlyList<string>? value, IppTag tag) =>
        PutAll(name, value, text => Conversions.FromString(text, tag));

    /// <summary>Reads a URI.</summary>
    protected Uri? GetUri(string name) => Conversions.ToUri(First(name));

    /// <summary>Writes a URI.</summary>
    protected void SetUri(string name, Uri? value) => Put(name, Conversions.FromUri(value));

    /// <summary>Reads a set of URIs.</summary>
    protected IReadOnlyList<Uri>? GetUris(string name) => Objects(name, Conversions.ToUri);

    /// <summary>Writes a set of URIs.</summary>
    protected void SetUris(string name, IReadOnlyList<Uri>? value) => PutAll(name, value, Conversions.FromUri);

    /// <summary>Reads an octetString.</summary>
    protected byte[]? GetOctetString(string name) => Conversions.ToOctets(First(name));

    /// <summary>Writes an octetString.</summary>
    protected void SetOctetString(string name, byte[]? value) => Put(name, Conversions.FromOctets(value));

    /// <summary>Reads a set of octetStrings.</summary>
    protected IReadOnlyList<byte[]>? GetOctetStrings(string name) => Objects(name, Conversions.ToOctets);

    /// <summary>Writes a set of octetStrings.</summary>
    protected void SetOctetStrings(string name, IReadOnlyList<byte[]>? value) =>
        PutAll(name, value, Conversions.FromOctets);

    /// <summary>Reads an enum.</summary>
    protected T? GetEnum<T>(string name)
        where T : struct, Enum => ToEnum<T>(First(name), name);

    /// <summary>Writes an enum.</summary>
    protected void SetEnum<T>(string name, T? value)
        where T : struct, Enum => Put(name, value is { } member ? IppValue.FromEnum((int)(object)member) : default);

    /// <summary>Reads a set of enums.</summary>
    protected IReadOnlyList<T>? GetEnums<T>(string name)
        where T : struct, Enum => Structs(name, value => ToEnum<T>(value, name));

    /// <summary>Writes a set of enums.</summary>
    protected void SetEnums<T>(string name, IReadOnlyList<T>? value)
        where T : struct, Enum => PutAll(name, value, static member => IppValue.FromEnum((int)(object)member));

    /// <summary>Reads a keyword or name.</summary>
    protected T? GetKeyword<T>(string name)
        where T : struct, IIppKeyword<T> => Conversions.ToKeyword<T>(First(name));

    /// <summary>Writes a keyword; as a name, if it cannot be a keyword and names are allowed.</summary>
    protected void SetKeyword<T>(string name, T? value, bool namesAllowed)
        where T : struct, IIppKeyword<T> => Put(name, value.GetValueOrDefault().Unwrap().ToValue(namesAllowed));

    /// <summary>Reads a set of keywords or names.</summary>
    protected IReadOnlyList<T>? GetKeywords<T>(string name)
        where T : struct, IIppKeyword<T> => Structs(name, Conversions.ToKeyword<T>);

    /// <summary>Writes a set of keywords or names.</summary>
    protected void SetKeywords<T>(string name, IReadOnlyList<T>? value, bool namesAllowed)
        where T : struct, IIppKeyword<T> => PutAll(name, value, keyword => keyword.Unwrap().ToValue(namesAllowed));

    /// <summary>Reads a collection.</summary>
    protected T? GetCollection<T>(string name)
        where T : IppView, new() => First(name).AsCollection()?.ViewAs<T>();

    /// <summary>Writes a collection.</summary>
    protected void SetCollection(string name, IppView? value) => Put(name, Conversions.FromView(value));

    /// <summary>Reads a set of collections.</summary>
    protected IReadOnlyList<T>? GetCollections<T>(string name)
        where T : IppView, new() => Objects(name, static value => value.AsCollection()?.ViewAs<T>());

    /// <summary>Writes a set of collections.</summary>
    protected void SetCollections(string name, IReadOnlyList<IppView>? value) =>
        PutAll(name, value, Conversions.FromView);

    private T? ToEnum<T>(IppValue value, string name)
        where T : struct, Enum => Conversions.ToEnum(value, Shape, name) is { } number ? (T)(object)number : null;

    private IppValue First(string name) =>
        _attributes is not null && _attributes.TryGetFirst(name, out var value) ? value : default;

    // A set with an unreadable value reads as null: skipping the value would shift the others in a parallel set.
    private T[]? Structs<T>(string name, Func<IppValue, T?> convert)
        where T : struct
    {
        if (_attributes?[name]?.ValueArray is not { } values)
            return null;

        var items = new T[values.Length];
        for (var i = 0; i < items.Length; i++)
        {
            if (convert(values[i]) is not { } item)
                return null;
            items[i] = item;
        }

        return items;
    }

    private T[]? Objects<T>(string name, Func<IppValue, T?> convert)
        where T : class
    {
        var items = _attributes?[name]?.ValueArray is { } values
            ? Array.ConvertAll(values, value => convert(value)!)
            : null;
        return items is null || Array.IndexOf(items, null) >= 0 ? null : items;
    }

    private void Put(string name, IppValue value)
    {
        if (value.Tag == IppTag.None)
            Attributes.Remove(name);
        else
            Attributes.Put(new IppAttribute([value], name));
    }

    private void PutAll<T>(string name, IReadOnlyList<T>? items, Func<T, IppValue> convert)
    {
        if (items is null)
        {
            Attributes.Remove(name);
            return;
        }

        var values = new IppValue[items.Count];
        for (var i = 0; i < values.Length; i++)
            values[i] = convert(items[i]);
        Attributes.Put(new IppAttribute(values, name));
    }
}
