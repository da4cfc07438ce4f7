namespace TypedIpp.Tables.Reading;

/// <summary>What the rows under a heading are.</summary>
internal enum SectionKind
{
    // The parts of IANA's registry.
    Attributes,
    Keywords,
    Enums,
    Operations,
    StatusCodes,
    Objects,
    GroupTags,
    OutOfBandTags,
    SyntaxTags,

    // The sections that only the text format has.
    References,
    Rules,
    Errata,
    GroupTypes,
    RequestLayouts,
    ResponseLayouts,
    Conventions,
    EverydayWords,
    KeptNames,
    Meanings,
}

internal static class SectionKinds
{
    public static bool IsPartOfRegistry(this SectionKind kind) => kind <= SectionKind.SyntaxTags;

    /// <summary>Whether each row is a whole sentence, which is not split into a name, marks and references.</summary>
    public static bool HoldsSentences(this SectionKind kind) => kind is SectionKind.Rules or SectionKind.Errata;
}
