namespace TypedIpp.Analyzers.Symbols;

/// <summary>The names in TypedIpp's runtime that the analyzer looks for. It cannot reference that assembly.</summary>
internal static class RuntimeNames
{
    public const string View = "IppView";
    public const string Request = "IppRequest";
    public const string Response = "IppResponse";
    public const string KeywordInterface = "IIppKeyword";
    public const string ModelAttribute = "IppModelAttribute";
    public const string SendsAttribute = "IppSendsAttribute";
    public const string Store = "IppAttributeCollection";
    public const string Attribute = "IppAttribute";
    public const string Value = "IppValue";
    public const string OutOfBand = "IppOutOfBand";
    public const string Tickets = "IppTickets";
    public const string TicketRequests = "IppTicketRequests";
    public const string Range = "IppRange";
    public const string Resolution = "IppResolution";
    public const string ValidationOptions = "IppValidationOptions";

    /// <summary>The assembly of <c>MapIppPrinter</c>.</summary>
    public const string ServerAssembly = "TypedIpp.AspNetCore";

    /// <summary>A part of the path of each file that our generator writes.</summary>
    public const string GeneratorFolder = "TypedIpp.Generator.IppGenerator";

    /// <summary>The property through which a view gives its untyped store.</summary>
    public const string StoreProperty = "Attributes";
}
