using System.Diagnostics;
using TypedIpp.Core.Schema;
using TypedIpp.Validation;

namespace TypedIpp;

/// <summary>
/// A typed view of one attribute store; the base of every generated group and collection. A property is null when
/// its attribute is absent, out-of-band or unreadable, and assigning null removes it. Setters do not validate.
/// </summary>
/// <remarks>Each generated property is one call to a protected accessor.</remarks>
[DebuggerDisplay("{ToString(),nq}")]
[DebuggerTypeProxy(typeof(ViewDebugProxy))]
public abstract class IppView : INeedsJsonConverter
{
    // Null until the view is attached to a store, or needs one of its own.
    private IppAttributeCollection? _attributes;

    /// <summary>For generated code.</summary>
    /// <param name="schema">The model.</param>
    /// <param name="typeName">The generated class.</param>
    /// <param name="attributes">The store to view, or null for a new one.</param>
    protected IppView(IppSchema schema, string typeName, IppAttributeCollection? attributes)
    {
        Require.NotNull(schema, nameof(schema));
        Require.NotNull(typeName, nameof(typeName));

        Shape = schema.ShapeOf(typeName);
        if (attributes is not null)
            Attach(attributes);
    }

    /// <summary>The untyped store, in which any attribute can be read or written.</summary>
    public IppAttributeCollection Attributes => _attributes ?? Attach([]);

    internal Shape Shape { get; }

    /// <summary>Checks the attributes against the registered syntaxes and the specifications' rules.</summary>
    public IReadOnlyList<IppViolation> Validate() => Validator.Validate(Attributes, Shape, options: null);

    /// <inheritdoc cref="Validate()"/>
    public IReadOnlyList<IppViolation> Validate(IppValidationOptions options) =>
        Validator.Validate(Attributes, Shape, options);

    /// <summary>
    /// Checks as <see cref="Validate()"/> does, and also reports what a printer does not support (IPP3001).
    /// </summary>
    /// <typeparam name="TPrinter">The <c>PrinterAttributes</c> of any model.</typeparam>
    /// <param name="printerAttributes">The printer's group from a reply to Get-Printer-Attributes.</param>
    public IReadOnlyList<IppViolation> Validate<TPrinter>(TPrinter printerAttributes)
        where TPrinter : IppView
    {
        Require.NotNull(printerAttributes, nameof(printerAttributes));
        return Validate(IppValidationOptions.For(printerAttributes));
    }

    /// <summary>
    /// The attributes as <c>name=value name=value</c>, with enums by name, and without secrets or control characters.
    /// </summary>
    public override string ToString() => ValueFormatter.Format(Attributes, Shape);

    /// <summary>Makes this a view of a store, unless it has one already. Returns the store that it then has.</summary>
    internal IppAttributeCollection Attach(IppAttributeCollection attributes)
    {
        var earlier = Interlocked.CompareExchange(ref _attributes, attributes, null);
        var store = earlier ?? attributes;
        store.AdoptView(this, Shape);
        return store;
    }

    /// <summary>A view of the same class for another store.</summary>
    internal IppView ViewOf(IppAttributeCollection attributes)
    {
        var view = (IppView)MemberwiseClone();
        view._attributes = null;
        view.Attach(attributes);
        return view;
    }

    /// <summary>Reads an integer.</summary>
    protected int? GetInteger(string name) => Conversions.ToInteger(ReadFirst(name));

    /// <summary>Writes an integer.</summary>
    protected void SetInteger(string name, int? value) => Put(name, value ?? Conversions.Absent);

    /// <summary>Reads a set of integers.</summary>
    protected IReadOnlyList<int>? GetIntegers(string name) => ReadStructs(name, Conversions.ToInteger);

    /// <summary>Writes a set of integers.</summary>
    protected void SetIntegers(string name, IReadOnlyList<int>? value) => PutAll(name, value, static number => number);

    /// <summary>Reads a boolean.</summary>
    protected bool? GetBoolean(string name) => Conversions.ToBoolean(ReadFirst(name));

    /// <summary>Writes a boolean.</summary>
    protected void SetBoolean(string name, bool? value) => Put(name, value ?? Conversions.Absent);

    /// <summary>Reads a set of booleans.</summary>
    protected IReadOnlyList<bool>? GetBooleans(string name) => ReadStructs(name, Conversions.ToBoolean);

    /// <summary>Writes a set of booleans.</summary>
    protected void SetBooleans(string name, IReadOnlyList<bool>? value) => PutAll(name, value, static truth => truth);

    /// <summary>Reads a range.</summary>
    protected IppRange? GetRange(string name) => ReadFirst(name).AsRange();

    /// <summary>Writes a range; as an integer, if it holds one number and integers are allowed.</summary>
    protected void SetRange(string name, IppRange? value, bool integersAllowed) =>
        Put(name, Conversions.FromRange(value, integersAllowed));

    /// <summary>Reads a set of ranges.</summary>
    protected IReadOnlyList<IppRange>? GetRanges(string name) => ReadStructs(name, static value => value.AsRange());

    /// <summary>Writes a set of ranges.</summary>
    protected void SetRanges(string name, IReadOnlyList<IppRange>? value, bool integersAllowed) =>
        PutAll(name, value, range => Conversions.FromRange(range, integersAllowed));

    /// <summary>Reads a resolution.</summary>
    protected IppResolution? GetResolution(string name) => ReadFirst(name).AsResolution();

    /// <summary>Writes a resolution.</summary>
    protected void SetResolution(string name, IppResolution? value) => Put(name, value ?? Conversions.Absent);

    /// <summary>Reads a set of resolutions.</summary>
    protected IReadOnlyList<IppResolution>? GetResolutions(string name) =>
        ReadStructs(name, static value => value.AsResolution());

    /// <summary>Writes a set of resolutions.</summary>
    protected void SetResolutions(string name, IReadOnlyList<IppResolution>? value) =>
        PutAll(name, value, static resolution => resolution);

    /// <summary>Reads a dateTime.</summary>
    protected DateTimeOffset? GetDateTime(string name) => ReadFirst(name).AsDateTime();

    /// <summary>Writes a dateTime.</summary>
    protected void SetDateTime(string name, DateTimeOffset? value) => Put(name, value ?? Conversions.Absent);

    /// <summary>Reads a set of dateTimes.</summary>
    protected IReadOnlyList<DateTimeOffset>? GetDateTimes(string name) =>
        ReadStructs(name, static value => value.AsDateTime());

    /// <summary>Writes a set of dateTimes.</summary>
    protected void SetDateTimes(string name, IReadOnlyList<DateTimeOffset>? value) =>
        PutAll(name, value, static time => time);

    /// <summary>Reads a string.</summary>
    protected string? GetString(string name) => ReadFirst(name).AsString();

    /// <summary>Writes a string with the given tag.</summary>
    protected void SetString(string name, string? value, IppTag tag) => Put(name, Conversions.FromString(value, tag));

    /// <summary>Reads a set of strings.</summary>
    protected IReadOnlyList<string>? GetStrings(string name) => ReadObjects(name, static value => value.AsString());

    /// <summary>Writes a set of strings with the given tag.</summary>
    protected void SetStrings(string name, IReadOnlyList<string>? value, IppTag tag) =>
        PutAll(name, value, text => Conversions.FromString(text, tag));

    /// <summary>Reads a URI.</summary>
    protected Uri? GetUri(string name) => Conversions.ToUri(ReadFirst(name));

    /// <summary>Writes a URI.</summary>
    protected void SetUri(string name, Uri? value) => Put(name, Conversions.FromUri(value));

    /// <summary>Reads a set of URIs.</summary>
    protected IReadOnlyList<Uri>? GetUris(string name) => ReadObjects(name, Conversions.ToUriInSet);

    /// <summary>Writes a set of URIs.</summary>
    protected void SetUris(string name, IReadOnlyList<Uri>? value) => PutAll(name, value, Conversions.FromUri);

    /// <summary>Reads an octetString.</summary>
    protected byte[]? GetOctetString(string name) => Conversions.ToOctets(ReadFirst(name));

    /// <summary>Writes an octetString.</summary>
    protected void SetOctetString(string name, byte[]? value) => Put(name, Conversions.FromOctets(value));

    /// <summary>Reads a set of octetStrings.</summary>
    protected IReadOnlyList<byte[]>? GetOctetStrings(string name) => ReadObjects(name, Conversions.ToOctets);

    /// <summary>Writes a set of octetStrings.</summary>
    protected void SetOctetStrings(string name, IReadOnlyList<byte[]>? value) =>
        PutAll(name, value, Conversions.FromOctets);

    /// <summary>Reads an enum.</summary>
    protected T? GetEnum<T>(string name)
        where T : struct, Enum => Conversions.ToEnum<T>(ReadFirst(name), Shape, name);

    /// <summary>Writes an enum.</summary>
    protected void SetEnum<T>(string name, T? value)
        where T : struct, Enum => Put(name, Conversions.FromEnum(value));

    /// <summary>Reads a set of enums.</summary>
    protected IReadOnlyList<T>? GetEnums<T>(string name)
        where T : struct, Enum => ReadStructs(name, value => Conversions.ToEnum<T>(value, Shape, name));

    /// <summary>Writes a set of enums.</summary>
    protected void SetEnums<T>(string name, IReadOnlyList<T>? value)
        where T : struct, Enum => PutAll(name, value, static member => Conversions.FromEnum<T>(member));

    /// <summary>Reads a keyword or name.</summary>
    protected T? GetKeyword<T>(string name)
        where T : struct, IIppKeyword<T> => Conversions.ToKeyword<T>(ReadFirst(name));

    /// <summary>Writes a keyword; as a name, if it cannot be a keyword and names are allowed.</summary>
    protected void SetKeyword<T>(string name, T? value, bool namesAllowed)
        where T : struct, IIppKeyword<T>
    {
        // A default keyword has no text, so null removes the attribute.
        var keyword = value.GetValueOrDefault().Unwrap();
        Put(name, keyword.ToValue(namesAllowed));
    }

    /// <summary>Reads a set of keywords or names.</summary>
    protected IReadOnlyList<T>? GetKeywords<T>(string name)
        where T : struct, IIppKeyword<T> => ReadStructs(name, Conversions.ToKeyword<T>);

    /// <summary>Writes a set of keywords or names.</summary>
    protected void SetKeywords<T>(string name, IReadOnlyList<T>? value, bool namesAllowed)
        where T : struct, IIppKeyword<T> => PutAll(name, value, keyword => keyword.Unwrap().ToValue(namesAllowed));

    /// <summary>Reads a collection.</summary>
    protected T? GetCollection<T>(string name)
        where T : IppView, new() => ReadFirst(name).AsCollection()?.ViewAs<T>();

    /// <summary>Writes a collection.</summary>
    protected void SetCollection(string name, IppView? value) => Put(name, Conversions.FromView(value));

    /// <summary>Reads a set of collections.</summary>
    protected IReadOnlyList<T>? GetCollections<T>(string name)
        where T : IppView, new() => SetConversions.ToViews<T>(_attributes?[name]);

    /// <summary>Writes a set of collections.</summary>
    protected void SetCollections(string name, IReadOnlyList<IppView>? value) =>
        PutAll(name, value, Conversions.FromView);

    private IppValue ReadFirst(string name)
    {
        if (_attributes is not null && _attributes.TryGetFirst(name, out var value))
            return value;

        return Conversions.Absent;
    }

    private T[]? ReadStructs<T>(string name, Func<IppValue, T?> convert)
        where T : struct => SetConversions.ToStructs(_attributes?[name], convert);

    private T[]? ReadObjects<T>(string name, Func<IppValue, T?> convert)
        where T : class => SetConversions.ToObjects(_attributes?[name], convert);

    private void Put(string name, IppValue value)
    {
        var isAbsent = value.Tag == IppTag.None;
        if (isAbsent)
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

        var values = SetConversions.FromItems(items, convert);
        Attributes.Put(new IppAttribute(values, name));
    }
}
