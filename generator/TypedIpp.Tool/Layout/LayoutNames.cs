namespace TypedIpp.Tool.Layout;

/// <summary>The attributes, members and keywords that the picture and the proof read by name.</summary>
internal static class LayoutNames
{
    public const string ImageOrientation = "image-orientation";
    public const string JobSheetMessage = "job-sheet-message";
    public const string Media = "media";
    public const string MediaCol = "media-col";
    public const string MultipleDocumentHandling = "multiple-document-handling";
    public const string OrientationRequested = "orientation-requested";
    public const string PrintScaling = "print-scaling";
    public const string DefaultSuffix = "-default";

    // The members of "media-col".
    public const string MediaColor = "media-color";
    public const string MediaBottomMargin = "media-bottom-margin";
    public const string MediaLeftMargin = "media-left-margin";
    public const string MediaRightMargin = "media-right-margin";
    public const string MediaTopMargin = "media-top-margin";

    // How the values of "multiple-document-handling" that join documents start.
    public const string SingleDocument = "single-document";

    // Of "print-scaling".
    public const string AutoFit = "auto-fit";
    public const string Fill = "fill";
    public const string Fit = "fit";
    public const string None = "none";

    // Of "sides".
    public const string OneSided = "one-sided";
    public const string TwoSidedLongEdge = "two-sided-long-edge";
    public const string TwoSidedShortEdge = "two-sided-short-edge";

    // Of "x-image-position" and "y-image-position".
    public const string Bottom = "bottom";
    public const string Center = "center";
    public const string Left = "left";
    public const string Right = "right";
    public const string Top = "top";
}
