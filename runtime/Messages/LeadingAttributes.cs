using TypedIpp.Wire;

namespace TypedIpp;

/// <summary>The operation attributes that every message starts with (RFC 8011 §4.1.4, §4.1.5).</summary>
internal static class LeadingAttributes
{
    public static readonly string[] InOrder =
    [
        AttributeNames.Charset,
        AttributeNames.NaturalLanguage,
        AttributeNames.PrinterUri,
        AttributeNames.SystemUri,
        AttributeNames.JobUri,
        AttributeNames.JobId,
    ];

    public static bool HasTarget(IppAttributeCollection operation) =>
        operation.Contains(AttributeNames.PrinterUri)
        || operation.Contains(AttributeNames.JobUri)
        || operation.Contains(AttributeNames.SystemUri);

    /// <summary>Adds the charset and the language where they are missing.</summary>
    public static void AddDefaults(IppAttributeCollection operation)
    {
        if (!operation.Contains(AttributeNames.Charset))
        {
            operation.Put(
                new IppAttribute([IppValue.FromString(IppTag.Charset, Charset.Utf8Name)], AttributeNames.Charset)
            );
        }

        if (!operation.Contains(AttributeNames.NaturalLanguage))
        {
            operation.Put(
                new IppAttribute([IppValue.FromString(IppTag.NaturalLanguage, "en")], AttributeNames.NaturalLanguage)
            );
        }
    }
}
