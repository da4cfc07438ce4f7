namespace TypedIpp.Core.Schema;

/// <summary>The names that the generator, the runtime and the analyzers agree on.</summary>
internal static class Conventions
{
    public const string DescriptionHeader = "typed-ipp model 1";

    /// <summary>The generated class that carries the model's description.</summary>
    public const string ModelClass = "IppModel";

    /// <summary>The generated enum of status codes.</summary>
    public const string StatusType = "StatusCode";

    // The generated classes of the everyday calls.
    public const string JobClass = "IppJob";
    public const string DocumentClass = "IppDocument";
    public const string PrintOptionsClass = "IppPrintOptions";
    public const string PrintingClass = "IppPrinting";
    public const string StreamPrintingClass = "IppStreamPrinting";

    /// <summary>The shape of a request whose operation is not registered.</summary>
    public const string AnyRequest = "request";

    public const string AnyResponse = "response";

    /// <summary>Starts the name of a part of the description that stands for no generated type.</summary>
    public const string NoTypeMark = ":";

    /// <summary>The part of the description that gives the web addresses of references.</summary>
    public const string Addresses = NoTypeMark + "addresses";

    /// <summary>What a printer adds to an attribute's name to give its default (RFC 8011 §5.2).</summary>
    public const string DefaultSuffix = "-default";

    /// <summary>What it adds to list the values that it supports.</summary>
    public const string SupportedSuffix = "-supported";

    /// <summary>What it adds to list the values that are loaded and ready.</summary>
    public const string ReadySuffix = "-ready";

    /// <summary>What it adds to list every value that it knows, loaded or not.</summary>
    public const string DatabaseSuffix = "-database";

    /// <summary>With a collection's class, names the method that makes a printer's value fit for a ticket.</summary>
    public const string TicketValuePrefix = "To";

    /// <summary>What a job adds to report the values that were really used (PWG 5100.8).</summary>
    public const string ActualSuffix = "-actual";

    /// <summary>Ends the name of the property for a URI's text, where its attribute may be other text too.</summary>
    public const string UriTextSuffix = "AsUriString";

    /// <summary>The member of a message that stands for the bytes after its attributes.</summary>
    public const string Data = "data";

    /// <summary>The property that holds <see cref="Data"/>.</summary>
    public const string DataProperty = "Document";
}
