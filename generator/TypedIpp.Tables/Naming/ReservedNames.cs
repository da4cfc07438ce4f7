using TypedIpp.Core.Schema;
using TypedIpp.Tables.Model;

namespace TypedIpp.Tables.Naming;

/// <summary>The names that the runtime and .NET already use. Tests compare these lists with the runtime.</summary>
internal static class ReservedNames
{
    public static readonly string[] ObjectMembers =
    [
        "Equals",
        "Finalize",
        "GetHashCode",
        "GetType",
        "MemberwiseClone",
        "ReferenceEquals",
        "ToString",
    ];

    public static IReadOnlyList<string> Types { get; } =
    [
        Conventions.ModelClass,
        "System",
        "TypedIpp",
        "IIppClient",
        "IIppGroup",
        "IIppJobStore",
        "IIppKeyword",
        "IppAttribute",
        "IppAttributeCollection",
        "IppCallContext",
        "IppClient",
        "IppClientOptions",
        "IppDecodeOptions",
        "IppDescriptor",
        "IppEndpointOptions",
        "IppEnumConverter",
        "IppFit",
        "IppFitChange",
        "IppFormatException",
        "IppGroup",
        "IppGroupTag",
        "IppJson",
        "IppJsonConverter",
        "IppJsonConverters",
        "IppKeyword",
        "IppKeywordConverter",
        "IppKeywords",
        "IppPrinterDocument",
        "IppPrinterEndpoints",
        "IppPrinterJob",
        "IppPrinterOptions",
        "IppPrinterStatus",
        "IppSpoolFolder",
        "IppSupply",
        "IppTray",
        "IppMessage",
        "IppModelAttribute",
        "IppOperations",
        "IppOutOfBand",
        "IppRange",
        "IppRequest",
        "IppResolution",
        "IppResolutionUnit",
        "IppResponse",
        "IppSchema",
        "IppServiceBase",
        "IppServiceEndpoints",
        "IppSeverity",
        "IppStatusException",
        "IppTag",
        "IppTickets",
        "IppTicketRequests",
        "IppTokenRequest",
        "IppValidationException",
        "IppValidationOptions",
        "IppValue",
        "IppVerdict",
        "IppVersion",
        "IppView",
        "IppViolation",
        "IppMediaSize",
        "IppProfile",
        "IppRepair",
        Conventions.JobClass,
        Conventions.DocumentClass,
        Conventions.PrintOptionsClass,
        Conventions.PrintingClass,
        Conventions.StreamPrintingClass,
        "IppBinding",
        "IppDescriptionQuery",
        "IppEnumerator",
        "IppSendsAttribute",
        "IppSequence",
        "JobCollation",
        "JobPlan",
        "JobProgress",
        "JobTotals",
        "PlanDocument",
        "Sheet",
        "SheetCell",
        "SheetFlipEdge",
        "SheetFold",
        "PlanNotice",
        "Sheet",
        "SheetCell",
        "SheetFinishing",
        "SheetFinishingKind",
        "SheetFinishingPlace",
        "SheetKind",
        "SheetMedium",
        "SheetOrientation",
        "SheetSet",
        "SheetSide",
        "SheetSubset",
    ];

    public static IReadOnlyList<string> ViewMembers { get; } =
    [.. ObjectMembers, Conventions.ModelClass, "Attributes", "Validate", .. ViewAccessors()];

    public static IReadOnlyList<string> RequestMembers { get; } =
    [
        .. ObjectMembers,
        Conventions.ModelClass,
        "Code",
        "Data",
        "GetGroup",
        "GetGroups",
        "RequestId",
        "SetGroup",
        "SetGroups",
        "ToMessage",
        "Validate",
        "Version",
    ];

    public static IReadOnlyList<string> ResponseMembers { get; } =
    [
        .. ObjectMembers,
        Conventions.ModelClass,
        "CreateMessage",
        "Data",
        "GetGroup",
        "GetGroups",
        "Message",
        "Operation",
        "SetGroup",
        "SetGroups",
        "Status",
        "UnsupportedAttributes",
    ];

    /// <summary>The client's own methods, which would hide an extension method.</summary>
    public static IReadOnlyList<string> ClientMembers { get; } = ["SendAsync"];

    public static IReadOnlyList<string> KeywordMembers { get; } = [.. ObjectMembers, "FromName", "IsName"];

    /// <summary>The methods that generated properties call, such as GetInteger and SetIntegers.</summary>
    private static IEnumerable<string> ViewAccessors()
    {
        var requestForms = new[] { nameof(Form.Group), nameof(Form.Data) };
        foreach (var form in Enum.GetNames(typeof(Form)).Except(requestForms))
        {
            yield return $"Get{form}";
            yield return $"Get{form}s";
            yield return $"Set{form}";
            yield return $"Set{form}s";
        }
    }
}
