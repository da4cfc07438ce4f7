namespace TypedIpp.Benchmarks.Codec;

/// <summary>Our side of each benchmark. The allocation tests run these too.</summary>
internal static class Workloads
{
    private static readonly Uri Printer = new("ipp://printer.example/ipp/print");

    /// <summary>The least that any decoder does: it steps over the tags and lengths.</summary>
    public static int Walk(byte[] bytes)
    {
        var records = 0;
        for (var position = 8; bytes[position] != 0x03; records++)
        {
            if (bytes[position++] <= 0x0F)
                continue;
            position += 2 + ((bytes[position] << 8) | bytes[position + 1]);
            position += 2 + ((bytes[position] << 8) | bytes[position + 1]);
        }

        return records;
    }

    /// <summary>Returns how many of the ten are there.</summary>
    public static int ReadTen(byte[] bytes)
    {
        static int One(bool isThere) => isThere ? 1 : 0;

        var printer = IppMessage.Decode(bytes).Get<PrinterAttributes>();
        return One(printer.PrinterName is not null)
            + One(printer.PrinterMakeAndModel is not null)
            + One(printer.PrinterState is not null)
            + One(printer.PrinterStateReasons is not null)
            + One(printer.PrinterIsAcceptingJobs is not null)
            + One(printer.ColorSupported is not null)
            + One(printer.CopiesSupported is not null)
            + One(printer.SidesSupported is not null)
            + One(printer.MediaDefault is not null)
            + One(printer.DocumentFormatSupported is not null);
    }

    /// <summary>Makes a string of every name, and a .NET value of every value. Returns the number of values.</summary>
    public static int ReadAll(byte[] bytes) => IppMessage.Decode(bytes).Groups.Sum(group => ReadAll(group.Attributes));

    public static PrintJobRequest Ticket() =>
        new()
        {
            Operation =
            {
                PrinterUri = Printer,
                RequestingUserName = "ada",
                JobName = "Annual report",
                DocumentFormat = "application/pdf",
            },
            Job =
            {
                Copies = 100,
                Sides = Sides.TwoSidedLongEdge,
                Finishings = [Finishings.StapleTopLeft],
                MediaCol = Medium(MediaType.Stationery),
                CoverFront = new() { CoverType = CoverType.PrintFront, MediaCol = Medium(MediaType.Cardstock) },
                CoverBack = new() { CoverType = CoverType.PrintNone, MediaCol = Medium(MediaType.Cardstock) },
                InsertSheet = [new() { InsertAfterPageNumber = 4, Media = Media.IsoA4_210x297mm }],
                SeparatorSheets = new() { SeparatorSheetsType = SeparatorSheetsType.SlipSheets },
                XSide1ImageShift = 500,
                XSide2ImageShift = -500,
                Overrides = [new() { Pages = [new IppRange(1, 1)], Sides = Sides.OneSided }],
            },
        };

    private static MediaCol Medium(MediaType type) =>
        new()
        {
            MediaSize = new() { XDimension = 21000, YDimension = 29700 },
            MediaType = type,
        };

    private static int ReadAll(IppAttributeCollection attributes)
    {
        var count = 0;
        for (var i = 0; i < attributes.Count; i++)
        {
            var values = attributes[i].Values;
            for (int j = 0, length = values.Count; j < length; j++)
            {
                var value = values[j];
                count +=
                    value.AsCollection() is { } members ? ReadAll(members)
                    : Converts(value) ? 1
                    : 0;
            }
        }

        return count;
    }

    private static bool Converts(IppValue value) =>
        value.Tag switch
        {
            IppTag.Integer or IppTag.Enum => value.AsInteger() is not null,
            IppTag.Boolean => value.AsBoolean() is not null,
            IppTag.RangeOfInteger => value.AsRange() is not null,
            IppTag.Resolution => value.AsResolution() is not null,
            IppTag.DateTime => value.AsDateTime() is not null,
            IppTag.OctetString => value.GetBytes() is not null,
            _ => value.OutOfBand is not null || value.AsString() is not null,
        };
}
