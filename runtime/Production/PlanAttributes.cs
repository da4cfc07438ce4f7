namespace TypedIpp.Production;

/// <summary>The attributes and collection members that the job plan reads or writes by name.</summary>
internal static class PlanAttributes
{
    // Copies, documents and the order of pages.
    public const string Copies = "copies";
    public const string JobPagesPerSet = "job-pages-per-set";
    public const string MultipleDocumentHandling = "multiple-document-handling";
    public const string PageDelivery = "page-delivery";
    public const string PageOrderReceived = "page-order-received";
    public const string PageRanges = "page-ranges";
    public const string PageSet = "page-set";
    public const string ProofCopies = "proof-copies";
    public const string ProofPrint = "proof-print";
    public const string ProofPrintCopies = "proof-print-copies";
    public const string SheetCollate = "sheet-collate";

    // How pages are put on sheets.
    public const string Finishings = "finishings";
    public const string ForceFrontSide = "force-front-side";
    public const string ImpositionTemplate = "imposition-template";
    public const string NumberUp = "number-up";
    public const string OrientationRequested = "orientation-requested";
    public const string PresentationDirectionNumberUp = "presentation-direction-number-up";
    public const string Sides = "sides";

    // Where an image lies on its side.
    public const string XImageAutoCenter = "x-image-auto-center";
    public const string XImagePosition = "x-image-position";
    public const string XImageShift = "x-image-shift";
    public const string XSide1ImageShift = "x-side1-image-shift";
    public const string XSide2ImageShift = "x-side2-image-shift";
    public const string YImageAutoCenter = "y-image-auto-center";
    public const string YImagePosition = "y-image-position";
    public const string YImageShift = "y-image-shift";
    public const string YSide1ImageShift = "y-side1-image-shift";
    public const string YSide2ImageShift = "y-side2-image-shift";

    // Media, and the members of "media-col".
    public const string Media = "media";
    public const string MediaCol = "media-col";
    public const string MediaSize = "media-size";
    public const string MediaSizeName = "media-size-name";
    public const string XDimension = AttributeNames.XDimension;
    public const string YDimension = AttributeNames.YDimension;

    // Overrides, and the members that say where one applies.
    public const string Overrides = "overrides";
    public const string DocumentCopies = "document-copies";
    public const string DocumentNumbers = "document-numbers";
    public const string Pages = "pages";

    // The overrides that came before "overrides", and their members (PWG 5100.3-2001, table 15).
    public const string DocumentOverrides = "document-overrides";
    public const string PageOverrides = "page-overrides";
    public const string InputDocuments = "input-documents";
    public const string OutputDocuments = "output-documents";

    // Covers and inserts, and their members.
    public const string CoverBack = "cover-back";
    public const string CoverFront = "cover-front";
    public const string CoverType = "cover-type";
    public const string InsertSheet = "insert-sheet";
    public const string InsertAfterPageNumber = "insert-after-page-number";
    public const string InsertCount = "insert-count";

    // Separators and the sheets of the whole job, and their members.
    public const string JobAccountingSheets = "job-accounting-sheets";
    public const string JobAccountingSheetsType = "job-accounting-sheets-type";
    public const string JobErrorSheet = "job-error-sheet";
    public const string JobErrorSheetType = "job-error-sheet-type";
    public const string JobErrorSheetWhen = "job-error-sheet-when";
    public const string JobSheets = "job-sheets";
    public const string JobSheetsCol = "job-sheets-col";
    public const string SeparatorSheets = "separator-sheets";
    public const string SeparatorSheetsType = "separator-sheets-type";

    // What the draft of 2000 calls some of those.
    public const string DraftAfterPageNumber = "after-page-number";
    public const string DraftCount = "count";
    public const string DraftJobErrorSheets = "job-error-sheets";
    public const string DraftMediaName = "media-name";
    public const string DraftPrintedSides = "printed-sides";

    // Progress (RFC 3381).
    public const string ImpressionsCompletedCurrentCopy = "impressions-completed-current-copy";
    public const string JobCollationType = "job-collation-type";
    public const string JobImpressionsCompleted = AttributeNames.JobImpressionsCompleted;
    public const string SheetCompletedCopyNumber = "sheet-completed-copy-number";
    public const string SheetCompletedDocumentNumber = "sheet-completed-document-number";

    // The event report of the Job Progress draft of 1999.
    public const string ImpressionsInterpreted = "impressions-interpreted";
    public const string JobPrinterUri = "job-printer-uri";
    public const string JobTriggerEvents = "job-trigger-events";
    public const string JobTriggerTime = "job-trigger-time";
    public const string SubscriptionId = "subscription-id";
}
