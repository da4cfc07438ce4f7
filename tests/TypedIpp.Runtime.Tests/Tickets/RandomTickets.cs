namespace TypedIpp.Runtime.Tests.Tickets;

/// <summary>Makes legal tickets from a seed, with no regard for any printer.</summary>
internal sealed class RandomTickets(int seed)
{
    private static readonly string[] SizeNames =
    [
        "iso_a4_210x297mm",
        "na_letter_8.5x11in",
        "iso_a0_841x1189mm",
        "na_index-4x6_4x6in",
        "custom_tag_20x30mm",
    ];

    private readonly Random _random = new(seed);

    public JobTemplate Next()
    {
        while (true)
        {
            var ticket = Any();
            if (ticket.Validate().All(violation => violation.Id == "IPP2011"))
                return ticket;
        }
    }

    private JobTemplate Any()
    {
        var job = new JobTemplate();
        Maybe(() => job.Copies = OneOf(1, 2, 5, 100_000));
        Maybe(() => job.ProofCopies = OneOf(1, 3, 20_000), oneIn: 8);
        Maybe(() => job.Sides = OneOf(Sides.OneSided, Sides.TwoSidedLongEdge, Sides.TwoSidedShortEdge));
        Maybe(() => job.Media = OneOf([.. SizeNames, "tray-1", "stationery"]));
        Maybe(() => job.MediaCol = Medium());
        Maybe(() => job.NumberUp = OneOf(1, 2, 3, 64));
        Maybe(() => job.PrintQuality = OneOf(PrintQuality.Draft, PrintQuality.High));
        Maybe(() => job.PrintColorMode = OneOf("color", "monochrome", "bi-level"));
        Maybe(() => job.OutputBin = OneOf("face-up", "face-down", "stacker-1"));
        Maybe(() => job.PrinterResolution = OneOf<IppResolution>(new(600, 600), new(72, 9600)));
        Maybe(() => job.PageRanges = [new(1, 2), new(5, 9)]);
        Maybe(() => job.Finishings = [Finishings.StapleTopLeft, OneOf(Finishings.Punch, Finishings.Fold)]);
        Maybe(() => job.FinishingsCol = [new() { FinishingTemplate = OneOf("staple", "punch") }]);
        Maybe(() => job.JobHoldUntil = OneOf("night", "indefinite"));
        Maybe(() => job.JobHoldUntilTime = DateTimeOffset.UnixEpoch, oneIn: 8);
        Maybe(() => job.SheetCollate = OneOf("collated", "uncollated"));
        Maybe(() => job.MultipleDocumentHandling = OneOf("single-document", "separate-documents-collated-copies"));
        Maybe(() => job.SeparatorSheets = new() { SeparatorSheetsType = "slip-sheets", MediaCol = Medium() });
        Maybe(() => job.CoverFront = new() { CoverType = CoverType.PrintFront, Media = OneOf(SizeNames) });
        Maybe(() => job.CoverFront = new() { CoverType = CoverType.PrintBoth, MediaCol = Medium() });
        Maybe(() =>
            job.Overrides = [
                new()
                {
                    Pages = [1],
                    MediaCol = Medium(),
                    Sides = Sides.OneSided,
                },
            ]
        );
        Maybe(() => job.Attributes.Set("acme-gloss", _random.Next(3)));
        return job;
    }

    private MediaCol Medium()
    {
        var medium = OneOf(MediaCol.FromMedia(OneOf(SizeNames)), new() { MediaSizeName = OneOf(SizeNames) }, new());
        Maybe(() => medium.MediaSource = OneOf("main", "tray-2", "manual"));
        Maybe(() => medium.MediaTopMargin = OneOf(0, 500));
        Maybe(() => medium.MediaColor = "blue");
        Maybe(
            () => medium.MediaType = OneOf("stationery", "labels", "photographic-glossy"),
            oneIn: medium.Attributes.Count + 1
        );
        return medium;
    }

    private T OneOf<T>(params T[] choices) => choices[_random.Next(choices.Length)];

    private void Maybe(Action set, int oneIn = 3)
    {
        if (_random.Next(oneIn) == 0)
            set();
    }
}
