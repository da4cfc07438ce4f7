using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using TypedIpp.Core.Evaluation;

namespace TypedIpp.Analyzers;

/// <summary>One descriptor for each kind of fault at each strength. The evaluator words the messages.</summary>
internal static class Descriptors
{
    private static readonly (Fault Fault, string Title)[] Titles =
    [
        (Fault.Exclusive, "Attributes exclude each other"),
        (Fault.Requires, "An attribute needs another"),
        (Fault.Conflict, "Values conflict"),
        (Fault.Missing, "A required member or operation attribute is missing"),
        (Fault.OutOfRange, "A value is outside its range, or a set is empty"),
        (Fault.Malformed, "A string is too long or malformed"),
        (Fault.Order, "Ranges overlap or are out of order"),
        (Fault.Misplaced, "An attribute is not allowed in this place"),
        (Fault.Repeated, "Values are repeated, or parallel sets differ in length"),
        (Fault.Misspelt, "A keyword is close to a registered one"),
        (Fault.Obsolete, "An obsolete attribute or value is written"),
        (Fault.Deprecated, "A deprecated attribute or value is written"),
        (Fault.Unsupported, "The printer does not support it"),
    ];

    private static readonly Dictionary<string, DiagnosticDescriptor> ById = (
        from entry in Titles
        from id in new[]
        {
            Finding.IdOf(entry.Fault, isError: true),
            Finding.IdOf(entry.Fault, isError: false),
        }.Distinct()
        select Create(id, entry.Fault, entry.Title)
    ).ToDictionary(descriptor => descriptor.Id);

    public static DiagnosticDescriptor UnreadableProfile { get; } =
        new(
            "IPP0013",
            "A printer's profile cannot be read",
            "The printer's profile cannot be read: {0}",
            "TypedIpp.Tables",
            DiagnosticSeverity.Error,
            isEnabledByDefault: true,
            helpLinkUri: HelpLinks.For("IPP0013")
        );

    public static ImmutableArray<DiagnosticDescriptor> All { get; } = [.. ById.Values, UnreadableProfile];

    public static DiagnosticDescriptor Of(Finding finding) => ById[finding.Id];

    private static DiagnosticDescriptor Create(string id, Fault fault, string title)
    {
        var severity =
            fault == Fault.Deprecated ? DiagnosticSeverity.Info
            : id[3] == '1' ? DiagnosticSeverity.Error
            : DiagnosticSeverity.Warning;
        return new DiagnosticDescriptor(
            id,
            title,
            "{0}",
            "TypedIpp",
            severity,
            isEnabledByDefault: true,
            helpLinkUri: HelpLinks.For(id)
        );
    }
}
