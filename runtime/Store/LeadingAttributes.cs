using TypedIpp.Wire;

namespace TypedIpp;

/// <summary>The operation attributes that every message starts with (RFC 8011 §4.1.4, §4.1.5).</summary>
internal static class LeadingAttributes
{
    public const string NaturalLanguage = "attributes-natural-language";
    public const string PrinterUri = "printer-uri";
    public const string SystemUri = "system-uri";
    public const string JobUri = "job-uri";

    public static readonly string[] InOrder = [Charset.AttributeName, NaturalLanguage, PrinterUri, SystemUri, JobUri, "job-id"];

    public static bool HasTarget(IppAttributeCollection operation) =>
        operation.Contains(PrinterUri) || operation.Contains(JobUri) || operation.Contains(SystemUri);

    /// <summary>Adds the charset and the language where they are missing.</summary>
    public static void AddDefaults(IppAttributeCollection operation)
    {
        if (!operation.Contains(Charset.AttributeName))
            operation.Put(new IppAttribute([IppValue.FromString(IppTag.Charset, Charset.Utf8Name)], Charset.AttributeName));
        if (!operation.Contains(NaturalLanguage))
            operation.Put(new IppAttribute([IppValue.FromString(IppTag.NaturalLanguage, "en")], NaturalLanguage));
    }
}
