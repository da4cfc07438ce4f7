using System.Diagnostics;
using TypedIpp;

namespace PrintJob.Printer;

/// <summary>What the embedded printer says of itself.</summary>
internal static class Description
{
    private static readonly Stopwatch Running = Stopwatch.StartNew();
    private static readonly Media DefaultSize = Media.IsoA4_210x297mm;
    private static readonly Media[] Sizes = [DefaultSize, Media.IsoA3_297x420mm, Media.NaLetter8p5x11in];

    /// <summary>The seconds since the printer started. IPP counts them from 1.</summary>
    public static int UpTime => (int)Running.Elapsed.TotalSeconds + 1;

    public static PrinterAttributes Of(Uri uri, int activeJobs) =>
        new()
        {
            PrinterName = "sample",
            PrinterInfo = "Plans jobs, and prints nothing",
            PrinterLocation = "This computer",
            PrinterMakeAndModel = "TypedIpp sample",
            PrinterMoreInfo = new UriBuilder(uri) { Scheme = "http" }.Uri,
            PrinterUriSupported = [uri],
            UriAuthenticationSupported = [UriAuthenticationSupported.None],
            UriSecuritySupported = [UriSecuritySupported.None],
            PrinterState = activeJobs == 0 ? PrinterState.Idle : PrinterState.Processing,
            PrinterStateReasons = [PrinterStateReasons.None],
            PrinterIsAcceptingJobs = true,
            PrinterUpTime = UpTime,
            QueuedJobCount = activeJobs,
            IppVersionsSupported = ["1.1", "2.0"],
            OperationsSupported =
            [
                OperationsSupported.PrintJob,
                OperationsSupported.ValidateJob,
                OperationsSupported.CreateJob,
                OperationsSupported.SendDocument,
                OperationsSupported.CancelJob,
                OperationsSupported.GetJobAttributes,
                OperationsSupported.GetJobs,
                OperationsSupported.GetPrinterAttributes,
            ],
            CharsetConfigured = "utf-8",
            CharsetSupported = ["utf-8"],
            NaturalLanguageConfigured = "en",
            GeneratedNaturalLanguageSupported = ["en"],
            DocumentFormatDefault = "text/plain",
            DocumentFormatSupported = ["text/plain", "application/octet-stream"],
            CompressionSupported = [Compression.None],
            PdlOverrideSupported = PdlOverrideSupported.NotAttempted,
            MultipleDocumentJobsSupported = true,
            MultipleOperationTimeOut = int.MaxValue,
            MultipleOperationTimeOutAction = MultipleOperationTimeOutAction.HoldJob,
            MultipleDocumentHandlingDefault = MultipleDocumentHandling.SeparateDocumentsCollatedCopies,
            MultipleDocumentHandlingSupported =
            [
                MultipleDocumentHandling.SeparateDocumentsCollatedCopies,
                MultipleDocumentHandling.SeparateDocumentsUncollatedCopies,
                MultipleDocumentHandling.SingleDocument,
                MultipleDocumentHandling.SingleDocumentNewSheet,
            ],
            WhichJobsSupported = [WhichJobs.All, WhichJobs.Completed, WhichJobs.NotCompleted],
            JobCreationAttributesSupported =
            [
                "copies",
                "cover-back",
                "cover-front",
                "finishings",
                "force-front-side",
                "imposition-template",
                "insert-sheet",
                "job-sheets",
                "media",
                "media-col",
                "multiple-document-handling",
                "number-up",
                "overrides",
                "page-ranges",
                "separator-sheets",
                "sides",
            ],
            CopiesDefault = 1,
            CopiesSupported = new IppRange(1, 9999),
            FinishingsDefault = [Finishings.None],
            FinishingsSupported = [Finishings.None, Finishings.StapleTopLeft],
            FinishingsColSupported = ["finishing-template"],
            FinishingTemplateSupported = ["none", "staple-top-left"],
            FinishingsColDatabase = [new() { FinishingTemplate = "staple-top-left" }],
            Attributes = { { "finishings-col-default", IppOutOfBand.NoValue } },
            SidesDefault = Sides.OneSided,
            SidesSupported = [Sides.OneSided, Sides.TwoSidedLongEdge, Sides.TwoSidedShortEdge],
            MediaDefault = DefaultSize,
            MediaSupported = Sizes,
            MediaColDefault = MediaCol.FromMedia(DefaultSize),
            MediaColSupported = ["media-color", "media-size", "media-size-name", "media-type"],
            MediaColorSupported = [MediaColor.White, MediaColor.Yellow],
            MediaTypeSupported = [MediaType.Cardstock, MediaType.Stationery, MediaType.StationeryLetterhead],
            MediaSizeSupported = [.. Sizes.Select(DimensionsOf)],
        };

    private static MediaSizeSupported DimensionsOf(Media media)
    {
        // The name of each of this printer's sizes holds its dimensions.
        var size = MediaCol.FromMedia(media).MediaSize!;
        return new MediaSizeSupported(size.Attributes);
    }
}
