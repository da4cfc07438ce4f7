using static TypedIpp.Production.PlanAttributes;

namespace TypedIpp.Production;

/// <summary>
/// The attributes, members and keywords that the plan's code acts on. Whatever is not here, and is not carried, gets a
/// notice.
/// </summary>
internal static class PlanRepertoire
{
    // What an override can change for single pages.
    private static readonly HashSet<string> OfPages =
    [
        PlanAttributes.Finishings,
        HandlingNames.FinishingsCol,
        ForceFrontSide,
        ImpositionTemplate,
        Media,
        MediaCol,
        NumberUp,
        OrientationRequested,
        PresentationDirectionNumberUp,
        Sides,
        XImageAutoCenter,
        XImagePosition,
        XImageShift,
        XSide1ImageShift,
        XSide2ImageShift,
        YImageAutoCenter,
        YImagePosition,
        YImageShift,
        YSide1ImageShift,
        YSide2ImageShift,
    ];

    // What holds for a whole job or document, besides the requests for extra sheets.
    private static readonly HashSet<string> OfWholes =
    [
        Copies,
        DocumentOverrides,
        HandlingNames.JobFinishings,
        HandlingNames.JobFinishingsCol,
        JobPagesPerSet,
        MultipleDocumentHandling,
        HandlingNames.OutputBin,
        Overrides,
        PageDelivery,
        PageOrderReceived,
        PageOverrides,
        PageRanges,
        PageSet,
        ProofCopies,
        SheetCollate,
    ];

    // The requests for extra sheets, each with its members other than the medium and the bin.
    private static readonly Dictionary<string, string[]> SheetRequests = new(StringComparer.Ordinal)
    {
        [CoverBack] = [CoverType, DraftPrintedSides],
        [CoverFront] = [CoverType, DraftPrintedSides],
        [InsertSheet] = [InsertAfterPageNumber, InsertCount, DraftAfterPageNumber, DraftCount],
        [JobAccountingSheets] = [JobAccountingSheetsType, JobAccountingSheets],
        [JobErrorSheet] = [JobErrorSheetType, JobErrorSheetWhen],
        [DraftJobErrorSheets] = [DraftJobErrorSheets],
        [PlanAttributes.JobSheets] = [PlanAttributes.JobSheets],
        [JobSheetsCol] = [PlanAttributes.JobSheets],
        [PlanAttributes.ProofPrint] = [ProofPrintCopies],
        [SeparatorSheets] = [SeparatorSheetsType, SeparatorSheets],
    };

    private static readonly Choice ReportTypes = new("It plans an ordinary sheet.", "none standard");
    private static readonly Choice ErrorOccasions = new("It plans no error sheet.", "none standard always on-error");
    private static readonly Choice SeparatorTypes = new(
        "It puts a sheet between the sets.",
        "none slip-sheets start-sheet end-sheet both-sheets wrap-sheets"
    );

    // By the name of an attribute or a member.
    private static readonly Dictionary<string, Choice> Choices = new(StringComparer.Ordinal)
    {
        [CoverType] = new("It plans a blank cover.", "none no-cover print-none print-front print-back print-both"),
        [DraftJobErrorSheets] = ErrorOccasions,
        [DraftPrintedSides] = new("It plans a blank cover.", "none front back both"),
        [ImpositionTemplate] = new("It leaves the pages where they are.", "none booklet signature"),
        [JobAccountingSheets] = ReportTypes,
        [JobAccountingSheetsType] = ReportTypes,
        [JobErrorSheetType] = ReportTypes,
        [JobErrorSheetWhen] = ErrorOccasions,
        [PlanAttributes.JobSheets] = new(
            "It puts one sheet at the start of the job.",
            "none standard job-start-sheet job-end-sheet job-both-sheet job-both-sheets job-wrap-sheets "
                + "first-print-stream-page"
        ),
        [MultipleDocumentHandling] = new(
            "It makes a set of each document.",
            "single-document single-document-new-sheet separate-documents-collated-copies "
                + "separate-documents-uncollated-copies"
        ),
        [OrientationRequested] = new(
            "It assumes portrait.",
            "none portrait landscape reverse-landscape reverse-portrait"
        ),
        [PageDelivery] = new(
            "The order and the face may be wrong.",
            "system-specified same-order-face-up same-order-face-down reverse-order-face-up reverse-order-face-down"
        ),
        [PageOrderReceived] = new("It assumes that page 1 comes first.", "1-to-n-order n-to-1-order"),
        [PageSet] = new("It prints every page.", "all even odd"),
        [PresentationDirectionNumberUp] = new(
            "The order of the cells may be wrong.",
            "toright-tobottom toright-totop toleft-tobottom toleft-totop "
                + "tobottom-toright tobottom-toleft totop-toright totop-toleft"
        ),
        [SeparatorSheets] = SeparatorTypes,
        [SeparatorSheetsType] = SeparatorTypes,
        [SheetCollate] = new("It collates the sheets.", "collated uncollated"),
        [Sides] = new("The sides may be wrong.", "one-sided two-sided-long-edge two-sided-short-edge"),
        [XImagePosition] = new("It gives the value on each cell as it is.", "none center left right"),
        [YImagePosition] = new("It gives the value on each cell as it is.", "none center top bottom"),
    };

    public static bool ActsOnPages(string name) => OfPages.Contains(name);

    public static bool ActsOn(string name) => ActsOnPages(name) || OfWholes.Contains(name) || IsSheetRequest(name);

    public static bool IsSheetRequest(string name) => SheetRequests.ContainsKey(name);

    public static bool ActsOnMember(string request, string member)
    {
        if (member is Media or MediaCol || SheetRequests[request].Contains(member))
            return true;

        return HandlingNames.IsOutputBin(member) && SheetOrigins.AsksForOwnSheets(request);
    }

    /// <summary>Whether the plan chooses what to do by the one keyword or enum of this attribute or member.</summary>
    public static bool IsChoice(string name) => Choices.ContainsKey(name);

    /// <summary>Whether an attribute has a keyword in whose place the plan uses another.</summary>
    public static bool Replaces(IppAttribute attribute)
    {
        // A site's own type of extra sheet still gives a sheet.
        if (!IsChoice(attribute.Name) || IsSheetRequest(attribute.Name))
            return false;

        return attribute.Values[0].AsString() is { } keyword && FallbackFor(attribute.Name, keyword) is not null;
    }

    /// <summary>What the plan does with a choice that it does not know, as a sentence. Null if it knows it.</summary>
    public static string? FallbackFor(string name, string keyword)
    {
        if (name == ImpositionTemplate && PageStyle.IsKnownTemplate(keyword))
            return null;

        var choice = Choices[name];
        return choice.Keywords.Split(' ').Contains(keyword) ? null : choice.Fallback;
    }

    private sealed record Choice(string Fallback, string Keywords);
}
