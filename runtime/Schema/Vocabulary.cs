namespace TypedIpp.Schema;

/// <summary>How a registration stands. The numbers appear in model descriptions.</summary>
internal enum Standing
{
    Current = 0,
    UnderReview = 1,
    Deprecated = 2,
    Obsolete = 3,
}

/// <summary>Who speaks in a set of attributes. The numbers appear in model descriptions.</summary>
[Flags]
internal enum Side
{
    None = 0,

    /// <summary>A client asks for something.</summary>
    Request = 1,

    /// <summary>A printer describes itself or its jobs.</summary>
    Description = 2,

    Both = Request | Description,
}

/// <summary>What a generated class stands for. The numbers appear in model descriptions.</summary>
internal enum ShapeKind
{
    /// <summary>A base class, which holds the attributes that several shapes share.</summary>
    Members = 0,
    Group = 1,
    Collection = 2,

    /// <summary>A request or response, whose members are its groups and its data.</summary>
    Message = 3,
}

/// <summary>The names that the generator, the runtime and the analyzers agree on.</summary>
internal static class Conventions
{
    public const string DescriptionHeader = "typed-ipp model 1";

    /// <summary>The generated class that carries the model's description.</summary>
    public const string ModelClass = "IppModel";

    /// <summary>The generated enum of status codes.</summary>
    public const string StatusType = "StatusCode";

    /// <summary>The shape of a request whose operation is not registered.</summary>
    public const string AnyRequest = "request";

    public const string AnyResponse = "response";

    /// <summary>What a printer adds to an attribute's name to give its default (RFC 8011 §5.2).</summary>
    public const string DefaultSuffix = "-default";

    /// <summary>What it adds to list the values that it supports.</summary>
    public const string SupportedSuffix = "-supported";

    /// <summary>The member of a message that stands for the bytes after its attributes.</summary>
    public const string Data = "data";

    /// <summary>The property that holds <see cref="Data"/>.</summary>
    public const string DataProperty = "Document";
}
