using TypedIpp.Wire;

namespace TypedIpp;

/// <summary>The operation attributes that every message starts with (RFC 8011 §4.1.4, §4.1.5).</summary>
internal static class LeadingAttributes
{
    public const string DefaultLanguage = "en";

    public static readonly string[] InOrder =
    [
        AttributeNames.Charset,
        AttributeNames.NaturalLanguage,
        AttributeNames.PrinterUri,
        AttributeNames.SystemUri,
        AttributeNames.JobUri,
        AttributeNames.JobId,
    ];

    /// <summary>Whether the group names the printer, job or system that a request is for.</summary>
    public static bool HasTarget(IppAttributeCollection operation) =>
        operation.Contains(AttributeNames.PrinterUri)
        || operation.Contains(AttributeNames.JobUri)
        || operation.Contains(AttributeNames.SystemUri);

    /// <summary>The charset that an operation group declares, or UTF-8 if it declares none.</summary>
    public static Charset CharsetOf(IppAttributeCollection operation)
    {
        if (!operation.TryGetFirst(AttributeNames.Charset, out var value))
            return Charset.Utf8;

        // Nearly every message says "utf-8", which is recognised without making a string.
        if (value.Content is Charset.Utf8Name || value.Bytes.SequenceEqual(Charset.Utf8NameBytes))
            return Charset.Utf8;

        // A name that came with the text tag must not be read in the charset that it names.
        if (value.Received is not null)
            value = IppValue.FromBytes(value.Tag, value.Bytes);

        return Charset.Named(value.AsString());
    }

    /// <summary>Adds the charset and the language where they are missing.</summary>
    public static void AddDefaults(IppAttributeCollection operation)
    {
        AddIfMissing(operation, AttributeNames.Charset, IppTag.Charset, Charset.Utf8Name);
        AddIfMissing(operation, AttributeNames.NaturalLanguage, IppTag.NaturalLanguage, DefaultLanguage);
    }

    private static void AddIfMissing(IppAttributeCollection operation, string name, IppTag tag, string text)
    {
        if (operation.Contains(name))
            return;

        var value = IppValue.FromString(tag, text);
        operation.Put(new IppAttribute([value], name));
    }
}
