using TypedIpp;

namespace PrintJob;

internal static class Tickets
{
    /// <summary>
    /// Two stapled copies with card covers, a yellow sheet between them, and page 2 alone on letterhead.
    /// </summary>
    public static JobTemplate Production()
    {
        var card = new MediaCol { MediaSizeName = Media.IsoA4_210x297mm, MediaType = MediaType.Cardstock };
        return new JobTemplate
        {
            Copies = 2,
            Sides = Sides.TwoSidedLongEdge,
            Finishings = [Finishings.StapleTopLeft],
            MediaCol = MediaCol.FromMedia(Media.IsoA4_210x297mm),
            CoverFront = new() { CoverType = CoverType.PrintFront, MediaCol = card },
            CoverBack = new() { CoverType = CoverType.PrintNone, MediaCol = card },
            SeparatorSheets = new()
            {
                SeparatorSheetsType = SeparatorSheetsType.SlipSheets,
                MediaCol = new() { MediaColor = MediaColor.Yellow },
            },
            Overrides =
            [
                new()
                {
                    Pages = [new IppRange(2, 2)],
                    Sides = Sides.OneSided,
                    MediaCol = new() { MediaType = MediaType.StationeryLetterhead },
                },
            ],

            // Add Media = Media.IsoA4_210x297mm here, and the build fails with IPP1001.
        };
    }
}
