using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;

namespace TypedIpp.Tables.Reading;

/// <summary>The facts of one file, as it states them: nothing is merged, resolved or mended yet.</summary>
internal sealed record Table(string File, EquatableArray<Section> Sections, EquatableArray<Problem> Problems)
{
    /// <summary>The version of the text format that this release reads and writes.</summary>
    public const int FormatVersion = 1;

    public const int DeepestNesting = 32;

    /// <summary>The address at the top of a template: the link for references that have no other.</summary>
    public string? Source { get; init; }

    public static Table Refused(Position position, string reason) =>
        new(position.File, default, new([Cause.Unreadable.At(position, reason)]));

    public IEnumerable<Row> RowsOf(SectionKind kind) =>
        Sections.Where(section => section.Kind == kind).SelectMany(section => section.Rows);
}

internal enum SectionKind
{
    Attributes,
    Keywords,
    Enums,
    Operations,
    StatusCodes,
    Objects,
    GroupTags,
    OutOfBandTags,
    SyntaxTags,
    References,
    Rules,
    Errata,
    GroupTypes,
    RequestLayouts,
    Conventions,
}

/// <summary>The rows under one heading. The subject is the "Job Template" of "Job Template attributes:".</summary>
internal sealed record Section(SectionKind Kind, string Subject, Position Position, EquatableArray<Row> Rows)
{
    /// <summary>Whether the rows came from a Markdown table, which does not keep the indentation of members.</summary>
    public bool HasLostIndentation { get; init; }
}

[Flags]
internal enum Marks
{
    None = 0,
    Deprecated = 1,
    Obsolete = 2,
    UnderReview = 4,
    Extension = 8,
}

/// <summary>An attribute, member, value or link, with the rows indented under it. In a rules section, the name is the whole rule.</summary>
internal sealed record Row(Position Position, string Name)
{
    public Marks Marks { get; init; }

    /// <summary>What stands in brackets after the name: a syntax, or the category of a keyword.</summary>
    public string Detail { get; init; } = "";

    public Position DetailPosition { get; init; }

    /// <summary>The number of an enum, status code or tag, as it is written.</summary>
    public string Number { get; init; } = "";

    public EquatableArray<string> References { get; init; }

    public EquatableArray<Row> Children { get; init; }

    public string FirstReference => References.Count > 0 ? References[0] : "";

    public bool IsLink => Name.StartsWith("<", StringComparison.Ordinal);
}
