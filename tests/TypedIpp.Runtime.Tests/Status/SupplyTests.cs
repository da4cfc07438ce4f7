using System.Text;

namespace TypedIpp.Runtime.Tests.Status;

public class SupplyTests
{
    [Fact]
    public void The_example_of_PWG_5100_13_gives_its_supplies()
    {
        var printer = WithSupplies(
            "type=tonerCartridge;maxcapacity=100;level=56;unit:percent;colorantname=black;class=supplyThatIsConsumed;",
            "type=wasteToner;maxcapacity=100;level=67;unit=percent;colorantname=no-color;class=other;"
        );
        printer.PrinterSupplyDescription = ["Black Toner"];

        var supplies = printer.GetSupplies();

        Assert.Equal(["Black Toner 56%", "waste-toner 67%"], supplies.Select(supply => $"{supply}"));
        Assert.Equal([false, true], supplies.Select(supply => supply.IsReceptacle));
        Assert.Equal(["black", null], supplies.Select(supply => supply.ColorName));
        Assert.Equal(("toner-cartridge", "percent"), (supplies[0].Type, supplies[0].Unit));
        Assert.Equal(["#000000"], supplies[0].Colors);
    }

    [Theory]
    [InlineData("maxcapacity=8000;level=2000", 25, 2000, true)]
    [InlineData("maxcapacity=2147483647;level=2147483647", 100, int.MaxValue, true)]
    [InlineData("maxcapacity=100;level=-1", null, null, null)]
    [InlineData("maxcapacity=100;level=-2", null, null, null)]
    [InlineData("maxcapacity=100;level= -3", null, null, true)]
    [InlineData("maxcapacity=-2;level=40", null, 40, true)]
    [InlineData("maxcapacity=-2;level=40;unit=percent", 40, 40, true)]
    [InlineData("maxcapacity=0;level=0", 0, 0, false)]
    [InlineData("maxcapacity=0;level=1", null, 1, true)]
    [InlineData("maxcapacity=100;level=255", null, 255, true)]
    [InlineData("maxcapacity=100;level=99999999999", null, null, null)]
    [InlineData(" MaxCapacity = 10 ;; LEVEL=5;level=6\0", 50, 5, true)]
    public void A_level_is_null_unless_it_is_an_amount(string text, int? percent, int? level, bool? hasSome)
    {
        var supply = Assert.Single(WithSupplies(text).GetSupplies());

        Assert.Equal((percent, level, hasSome), (supply.Percent, supply.Level, supply.HasSomeLeft));
    }

    [Fact]
    public void Marker_sets_of_unequal_length_keep_their_positions()
    {
        var printer = new PrinterAttributes { MarkerNames = ["A", "B", "C"], MarkerLowLevels = [5] };
        printer.Attributes.Set("marker-levels", IppOutOfBand.Unknown, 20);

        Assert.Equal(["A", "B 20%", "C"], printer.GetSupplies().Select(supply => $"{supply}"));
        Assert.Equal([5, null, null], printer.GetSupplies().Select(supply => supply.LowPercent));
    }

    [Theory]
    [InlineData("waste-toner", 90, 0)]
    [InlineData("wasteInk", 0, 90)]
    [InlineData("other", 90, 0)]
    public void A_receptacles_marker_gives_the_room_that_is_left(string type, int low, int high)
    {
        var printer = new PrinterAttributes
        {
            MarkerLevels = [80],
            MarkerLowLevels = [low],
            MarkerHighLevels = [high],
            Attributes = { { "marker-types", IppValue.FromKeyword(type) } },
        };

        var box = Assert.Single(printer.GetSupplies());

        Assert.Equal((true, 20, 10), (box.IsReceptacle, box.Percent, box.LowPercent));
    }

    [Theory]
    [InlineData(new[] { 30, 60 }, "#00FFFF", "First 30%,Second 60%")]
    [InlineData(new[] { 30, 60 }, "#FFFF00", "First 30%,Second 60%")]
    [InlineData(new[] { 30, -2 }, "#FFFF00", "cyan ink 30%,black ink")]
    [InlineData(new[] { 70, -2 }, "#00FFFF", "cyan ink 30%,black ink")]
    [InlineData(new[] { -2, -2 }, "#00FFFF", "First 30%,Second")]
    [InlineData(new[] { -2, -2, -2 }, "#00FFFF", "cyan ink 30%,black ink")]
    public void Two_sources_are_joined_if_they_agree_and_else_the_better_one_counts(
        int[] levels,
        string firstColor,
        string expected
    )
    {
        var printer = WithSupplies(
            "type=ink;maxcapacity=100;level=30;colorantname=cyan",
            "type=ink;maxcapacity=100;level=-2;colorantname=black"
        );
        printer.MarkerNames = ["First", "Second"];
        printer.MarkerColors = [firstColor];
        printer.MarkerLevels = levels;

        Assert.Equal(expected, string.Join(",", printer.GetSupplies()));
    }

    [Fact]
    public void A_tray_has_its_keyword_only_if_the_sets_are_parallel()
    {
        var printer = new PrinterAttributes
        {
            PrinterInputTray =
            [
                Encoding.ASCII.GetBytes(
                    "mediafeed=110000;mediaxfeed=85000;dimunit=tenThousandthsOfInches;"
                        + "maxcapacity=500;level=100;name=A: b=c"
                ),
            ],
            PrinterOutputTray = ["maxcapacity=200;remaining=50"u8.ToArray()],
            MediaSourceSupported = [MediaSource.Main],
            OutputBinSupported = [OutputBin.Top, OutputBin.Rear],
        };

        var input = Assert.Single(printer.GetInputTrays());
        var output = Assert.Single(printer.GetOutputTrays());

        Assert.Equal(("A: b=c", "main", 20), (input.Name, input.Keyword, input.Percent));
        Assert.Equal(Media.NaLetter8p5x11in.Dimensions, input.MediaSize);
        Assert.Equal((null, 25), (output.Keyword, output.Percent));
    }

    [Theory]
    [InlineData("media-empty", "media-empty", true)]
    [InlineData("media-empty-error", "media-empty", true)]
    [InlineData("media-empty", "media-empty-warning", true)]
    [InlineData("media-empty-report", "media-empty-error", true)]
    [InlineData("bander-recoverable-storage-error-warning", "bander-recoverable-storage-error", true)]
    [InlineData("media-empty-soon", "media-empty", false)]
    [InlineData("media-low-error", "media-empty-error", false)]
    public void A_reason_is_found_whatever_its_severity(string listed, string asked, bool expected)
    {
        var printer = new PrinterAttributes { PrinterStateReasons = [PrinterStateReasons.Paused, listed] };

        Assert.Equal(expected, printer.HasStateReason(asked));
    }

    [Fact]
    public void A_printer_that_says_nothing_has_nothing()
    {
        var printer = new PrinterAttributes
        {
            Attributes = { { "printer-supply", IppOutOfBand.Unknown }, { "marker-names", IppOutOfBand.NoValue } },
        };

        Assert.Empty(printer.GetSupplies());
        Assert.Empty(printer.GetInputTrays().Concat(printer.GetOutputTrays()));
        Assert.False(printer.HasStateReason(PrinterStateReasons.MediaEmpty));
    }

    [Fact]
    public void Odd_strings_never_throw_and_give_sane_numbers()
    {
        string[] names =
        [
            .. "supply supply-description input-tray output-tray state-reasons"
                .Split(' ')
                .Select(end => $"printer-{end}"),
            .. "names types colors levels low-levels high-levels".Split(' ').Select(end => $"marker-{end}"),
        ];
        string[] pieces =
        [
            .. "level= ;level= ;maxcapacity= ;remaining= ;unit=percent; type=waste name=".Split(' '),
            .. ";mediafeed= ;mediaxfeed= ;dimunit=micrometers; = : ; ; ] # #00FFFF".Split(' '),
            .. "- -3 0 7 100 2147483647 -2147483648 \0 é \uD800 -error".Split(' '),
            " ",
        ];
        var random = new Random(3805);
        var known = 0;
        for (var round = 0; round < 20_000; round++)
        {
            var printer = new PrinterAttributes();
            foreach (var name in names.Where(_ => random.Next(4) > 0))
                printer.Attributes.Set(name, [.. Enumerable.Range(0, random.Next(4)).Select(_ => OddValue())]);

            known += AssertSane(printer);
        }

        Assert.InRange(known, 1000, int.MaxValue);

        IppValue OddValue()
        {
            var text = string.Concat(random.GetItems(pieces, random.Next(12)));
            return random.Next(8) switch
            {
                0 => random.Next(-5, 110),
                1 => random.GetItems([int.MinValue, int.MaxValue, 0], 1)[0],
                2 => IppOutOfBand.Unknown,
                3 => IppValue.FromText(text),
                4 => IppValue.FromBytes((IppTag)random.Next(0x21, 0x24), Encoding.Latin1.GetBytes(text)),
                5 => IppValue.FromCollection([]),
                _ => IppValue.FromBytes(IppTag.OctetString, Encoding.Latin1.GetBytes(text)),
            };
        }
    }

    /// <summary>Reads everything, and returns how many supplies have a percentage.</summary>
    internal static int AssertSane(PrinterAttributes printer)
    {
        var supplies = printer.GetSupplies();
        foreach (var supply in supplies)
        {
            Assert.NotEmpty(supply.Name);
            Assert.InRange(supply.Percent ?? 0, 0, 100);
            Assert.InRange(supply.LowPercent ?? 0, 0, 100);
            Assert.False(supply.Level < 0 || supply.Capacity < 0);
        }

        foreach (var tray in printer.GetInputTrays().Concat(printer.GetOutputTrays()))
        {
            Assert.NotEmpty(tray.Name);
            Assert.InRange(tray.Percent ?? 0, 0, 100);
            Assert.False(tray.Level < 0 || tray.Capacity < 0 || tray.MediaSize?.Width < 1);
        }

        Assert.False(printer.HasStateReason("acme-never-listed"));
        return supplies.Count(supply => supply.Percent is not null);
    }

    private static PrinterAttributes WithSupplies(params string[] strings) =>
        new() { PrinterSupply = [.. strings.Select(Encoding.ASCII.GetBytes)] };
}
