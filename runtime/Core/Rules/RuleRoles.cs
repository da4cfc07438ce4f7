namespace TypedIpp.Core.Rules;

/// <summary>The words that can follow <c>role</c> in a rule: what an attribute is for.</summary>
internal static class RuleRoles
{
    /// <summary>Every printer has the attribute, so a description without it was filtered.</summary>
    public const string Always = "always";

    /// <summary>Although its name ends in "-supported", the attribute rules out no value.</summary>
    public const string AnyValue = "any-value";

    /// <summary>The printer sends the attribute only to a client that asks for it by name.</summary>
    public const string ByName = "by-name";

    /// <summary>A job plan hands the attribute on with its sheets, for information.</summary>
    public const string Carried = "carried";

    /// <summary>The attribute lists the combinations of values that the printer refuses.</summary>
    public const string Constraints = "constraints";

    /// <summary>The attribute lists the attributes that a job may have.</summary>
    public const string JobAttributes = "job-attributes";

    /// <summary>The member of a collection stands for one whole combination of the other members.</summary>
    public const string Key = "key";

    /// <summary>The attribute lists the attributes that a job must have.</summary>
    public const string Mandatory = "mandatory";

    /// <summary>The attribute lists the operations that the printer supports.</summary>
    public const string Operations = "operations";

    /// <summary>The attribute lists the changes that settle the printer's constraints.</summary>
    public const string Resolvers = "resolvers";

    /// <summary>The attribute lists the versions of IPP that the printer supports.</summary>
    public const string Versions = "versions";

    /// <summary>Only a spooler has the attribute. It reports what a queue's driver knows, and that may be little.</summary>
    public const string Spooler = "spooler";

    /// <summary>The attribute changes which pages share a sheet, so that a page's number no longer tells.</summary>
    public const string Regroups = "regroups";

    /// <summary>The member of a collection describes the medium itself, and not how it is used.</summary>
    public const string Trait = "trait";

    public static readonly string[] All =
    [
        Always,
        AnyValue,
        ByName,
        Carried,
        Constraints,
        JobAttributes,
        Key,
        Mandatory,
        Operations,
        Resolvers,
        Versions,
        Spooler,
        Regroups,
        Trait,
    ];
}
