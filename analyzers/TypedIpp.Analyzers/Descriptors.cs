using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace TypedIpp.Analyzers;

/// <summary>
/// One descriptor for each kind of fault at each strength. The evaluator words the messages. Each is a field of its
/// own, because that is where release tracking looks for them.
/// </summary>
internal static class Descriptors
{
    public static readonly DiagnosticDescriptor UnreadableProfile = Create(
        "IPP0013",
        "A printer's profile cannot be read",
        DiagnosticSeverity.Error,
        messageFormat: "The printer's profile cannot be read: {0}",
        category: "TypedIpp.Tables"
    );

    private static readonly DiagnosticDescriptor ExclusiveError = Create(
        "IPP1001",
        "Attributes exclude each other",
        DiagnosticSeverity.Error
    );

    private static readonly DiagnosticDescriptor ExclusiveWarning = Create(
        "IPP2001",
        "Attributes exclude each other",
        DiagnosticSeverity.Warning
    );

    private static readonly DiagnosticDescriptor RequiresError = Create(
        "IPP1002",
        "An attribute needs another",
        DiagnosticSeverity.Error
    );

    private static readonly DiagnosticDescriptor RequiresWarning = Create(
        "IPP2002",
        "An attribute needs another",
        DiagnosticSeverity.Warning
    );

    private static readonly DiagnosticDescriptor ConflictError = Create(
        "IPP1003",
        "Values conflict",
        DiagnosticSeverity.Error
    );

    private static readonly DiagnosticDescriptor ConflictWarning = Create(
        "IPP2003",
        "Values conflict",
        DiagnosticSeverity.Warning
    );

    private static readonly DiagnosticDescriptor MissingError = Create(
        "IPP1004",
        "A required member or operation attribute is missing",
        DiagnosticSeverity.Error
    );

    private static readonly DiagnosticDescriptor MissingWarning = Create(
        "IPP2004",
        "A required member or operation attribute is missing",
        DiagnosticSeverity.Warning
    );

    private static readonly DiagnosticDescriptor OutOfRange = Create(
        "IPP1005",
        "A value is outside its range, or a set is empty",
        DiagnosticSeverity.Error
    );

    private static readonly DiagnosticDescriptor OutOfRangeWarning = Create(
        "IPP2005",
        "A value is outside its range, or a set is empty",
        DiagnosticSeverity.Warning
    );

    private static readonly DiagnosticDescriptor Malformed = Create(
        "IPP1006",
        "A string is too long or malformed",
        DiagnosticSeverity.Error
    );

    private static readonly DiagnosticDescriptor MalformedWarning = Create(
        "IPP2006",
        "A string is too long or malformed",
        DiagnosticSeverity.Warning
    );

    private static readonly DiagnosticDescriptor OrderError = Create(
        "IPP1007",
        "Ranges overlap or are out of order",
        DiagnosticSeverity.Error
    );

    private static readonly DiagnosticDescriptor OrderWarning = Create(
        "IPP2007",
        "Ranges overlap or are out of order",
        DiagnosticSeverity.Warning
    );

    private static readonly DiagnosticDescriptor MisplacedError = Create(
        "IPP1008",
        "An attribute is not allowed in this place",
        DiagnosticSeverity.Error
    );

    private static readonly DiagnosticDescriptor MisplacedWarning = Create(
        "IPP2008",
        "An attribute is not allowed in this place",
        DiagnosticSeverity.Warning
    );

    private static readonly DiagnosticDescriptor RepeatedError = Create(
        "IPP1009",
        "Values are repeated, or parallel sets differ in length",
        DiagnosticSeverity.Error
    );

    private static readonly DiagnosticDescriptor RepeatedWarning = Create(
        "IPP2009",
        "Values are repeated, or parallel sets differ in length",
        DiagnosticSeverity.Warning
    );

    private static readonly DiagnosticDescriptor Misspelt = Create(
        "IPP2010",
        "A keyword is close to a registered one",
        DiagnosticSeverity.Warning
    );

    private static readonly DiagnosticDescriptor Obsolete = Create(
        "IPP2011",
        "An obsolete attribute or value is written",
        DiagnosticSeverity.Warning
    );

    private static readonly DiagnosticDescriptor Deprecated = Create(
        "IPP2012",
        "A deprecated attribute or value is written",
        DiagnosticSeverity.Info
    );

    private static readonly DiagnosticDescriptor PossibleClash = Create(
        "IPP2013",
        "Some inputs send attributes together that exclude each other",
        DiagnosticSeverity.Info
    );

    private static readonly DiagnosticDescriptor OtherPossibleFault = Create(
        "IPP2014",
        "Some inputs give a ticket with another fault",
        DiagnosticSeverity.Info
    );

    private static readonly DiagnosticDescriptor Unsupported = Create(
        "IPP3001",
        "The printer does not support it",
        DiagnosticSeverity.Warning
    );

    public static ImmutableArray<DiagnosticDescriptor> All { get; } =
    [
        ExclusiveError,
        ExclusiveWarning,
        RequiresError,
        RequiresWarning,
        ConflictError,
        ConflictWarning,
        MissingError,
        MissingWarning,
        OutOfRange,
        OutOfRangeWarning,
        Malformed,
        MalformedWarning,
        OrderError,
        OrderWarning,
        MisplacedError,
        MisplacedWarning,
        RepeatedError,
        RepeatedWarning,
        Misspelt,
        Obsolete,
        Deprecated,
        PossibleClash,
        OtherPossibleFault,
        Unsupported,
        UnreadableProfile,
    ];

    private static Dictionary<string, DiagnosticDescriptor> ById { get; } =
        All.ToDictionary(descriptor => descriptor.Id);

    public static DiagnosticDescriptor Of(string id) => ById[id];

    // Release tracking reads these arguments by their names.
    private static DiagnosticDescriptor Create(
        string id,
        string title,
        DiagnosticSeverity defaultSeverity,
        string messageFormat = "{0}",
        string category = "TypedIpp",
        bool isEnabledByDefault = true
    ) => new(id, title, messageFormat, category, defaultSeverity, isEnabledByDefault, helpLinkUri: HelpLinks.For(id));
}
