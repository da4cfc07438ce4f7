namespace TypedIpp.Tables.Reading;

/// <summary>The columns of IANA's registry.</summary>
internal enum Column
{
    /// <summary>IANA's word for an attribute's group, such as "Job Template". It is not the syntax.</summary>
    Collection,

    /// <summary>The name of an attribute, enum value, operation, status code or tag.</summary>
    Name,

    /// <summary>A member of the attribute in <see cref="Name"/>.</summary>
    Member,

    /// <summary>A member of the <see cref="Member"/>.</summary>
    SubMember,
    Syntax,

    /// <summary>The attribute that a keyword or enum value belongs to.</summary>
    Attribute,

    /// <summary>A keyword, or the number of an enum value, status code or tag.</summary>
    Value,

    /// <summary>The category of a keyword.</summary>
    Type,

    /// <summary>The section of the documents that the record refers to.</summary>
    Section,
}
