namespace TypedIpp.Production;

/// <summary>The keywords, and the parts of keywords, that the job plan acts on.</summary>
internal static class PlanKeywords
{
    // Of many attributes.
    public const string None = "none";

    // Of "multiple-document-handling" and "sheet-collate".
    public const string SeparateDocumentsPrefix = "separate-documents";
    public const string SeparateDocumentsUncollatedCopies = "separate-documents-uncollated-copies";
    public const string SingleDocument = "single-document";
    public const string SingleDocumentNewSheet = "single-document-new-sheet";
    public const string Uncollated = "uncollated";

    // Of "page-delivery" and "page-order-received".
    public const string ReverseOrderPrefix = "reverse-order";
    public const string NTo1Order = "n-to-1-order";

    // Of "page-set".
    public const string Even = "even";
    public const string Odd = "odd";

    // Of "sides", "imposition-template" and the image positions.
    public const string OneSided = "one-sided";
    public const string TwoSidedPrefix = "two-sided";
    public const string LongEdge = "two-sided-long-edge";
    public const string ShortEdge = "two-sided-short-edge";
    public const string SameUp = "same-up";
    public const string Booklet = "booklet";
    public const string Signature = "signature";
    public const string Center = "center";

    // A value of "presentation-direction-number-up", and parts of others.
    public const string ToRightToBottom = "toright-tobottom";
    public const string ToBottom = "tobottom";
    public const string ToLeft = "toleft";
    public const string ToTop = "totop";

    // Of "cover-type", as in 'print-front'. The draft's "printed-sides" has no prefix.
    public const string NoCover = "no-cover";
    public const string PrintPrefix = "print-";
    public const string Back = "back";
    public const string Both = "both";
    public const string Front = "front";

    // Of "separator-sheets-type".
    public const string BothSheets = "both-sheets";
    public const string EndSheet = "end-sheet";
    public const string StartSheet = "start-sheet";
    public const string WrapSheets = "wrap-sheets";

    // Of "job-sheets".
    public const string FirstPrintStreamPage = "first-print-stream-page";
    public const string JobBothSheet = "job-both-sheet";
    public const string JobBothSheets = "job-both-sheets";
    public const string JobEndSheet = "job-end-sheet";
    public const string JobWrapSheets = "job-wrap-sheets";

    // Of "job-error-sheet-when".
    public const string Always = "always";

    // Of "job-trigger-events".
    public const string JobProgressEvents = "job-progress-events";
}
