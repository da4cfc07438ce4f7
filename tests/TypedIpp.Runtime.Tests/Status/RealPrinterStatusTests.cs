using TypedIpp.Runtime.Tests.Codec;

namespace TypedIpp.Runtime.Tests.Status;

// The expected values of captured replies were read from their bytes with another decoder.
public class RealPrinterStatusTests
{
    [SkippableFact]
    public void Every_captured_printer_gives_each_supply_and_tray_once()
    {
        var printers = CorpusTests
            .Replies()
            .SelectMany(bytes => IppMessage.Decode(bytes).GetAll<PrinterAttributes>())
            .ToArray();

        Assert.InRange(printers.Sum(SupplyTests.AssertSane), 100, int.MaxValue);
        Assert.All(printers, printer =>
        {
            var levels = printer.MarkerLevels ?? [];
            Assert.Equal(
                levels.Select(level => level < 0 ? (int?)null : level),
                printer.GetSupplies().Select(supply => supply.Percent)
            );
            Assert.Equal(
                printer.MarkerLowLevels ?? [],
                printer.GetSupplies().Select(supply => supply.LowPercent.Value)
            );
            Assert.Equal(printer.PrinterInputTray?.Count ?? 0, printer.GetInputTrays().Count);
            Assert.Equal(printer.PrinterOutputTray?.Count ?? 0, printer.GetOutputTrays().Count);
        });
    }

    [SkippableTheory]
    [InlineData("Brother_MFC-J870DW", "M 29%,C 16%,Y 19%,BK 41%")]
    [InlineData("HP_DeskJet_3630", "tri-color ink 90%,black ink 80%")]
    [InlineData("HP_OfficeJet_250_Mobile_Series", "Tri-color Cartridge 20%,Black Cartridge 90%")]
    [InlineData("HP_OfficeJet_Pro_8710", "cyan ink 100%,magenta ink,yellow ink 100%,black ink 100%")]
    [InlineData("HP_LaserJet_M605", "Maintenance Kit 100%,Black Cartridge 100%")]
    public void A_captured_printer_gives_its_names_and_levels(string model, string expected) =>
        Assert.Equal(expected, string.Join(",", Captured(model).GetSupplies()));

    [SkippableFact]
    public void A_cartridge_has_the_details_of_both_sources()
    {
        var ink = Captured("HP_OfficeJet_3830").GetSupplies()[0];

        Assert.Equal(("ink-cartridge", "multi-color", 10), (ink.Type, ink.ColorName, ink.LowPercent));
        Assert.Equal(["#00FFFF", "#FF00FF", "#FFFF00"], ink.Colors);
    }

    [SkippableFact]
    public void The_quirks_of_captured_trays_are_read()
    {
        var labelled = Captured("EPSON_WF_2630_Series").GetInputTrays()[0];
        var withColon = Captured("HP_ENVY_5640").GetOutputTrays()[0];
        var drawer = Captured("Canon_CNMF720C").GetInputTrays()[1];

        Assert.Equal(("Rear Auto Sheet Feeder", "sheet-feed-auto-non-removable-tray"), (labelled.Name, labelled.Type));
        Assert.Equal(new IppMediaSize(21590, 27940), labelled.MediaSize);
        Assert.Equal(("OutputTray1", "faceUp"), (withColon.Name, withColon.Details["pagedelivery"]));
        Assert.Equal(("Drawer1", 250, null, true), (drawer.Name, drawer.Capacity, drawer.Level, drawer.HasSomeLeft));
        Assert.True(Captured("HP_ENVY_5640").HasStateReason(PrinterStateReasons.MediaEmpty));
    }

    [SkippableFact]
    public async Task Ippeveprinter_gives_its_toner_and_trays()
    {
        using var reference = await ReferencePrinter.StartAsync();

        var printer = await AskAsync(reference.Uri);

        Assert.Equal(["Toner Waste Tank 25%", "Black Toner 75%"], printer.GetSupplies().Select(supply => $"{supply}"));
        Assert.Equal([true, false], printer.GetSupplies().Select(supply => supply.IsReceptacle));
        Assert.Equal(printer.PrinterInputTray.Count, printer.GetInputTrays().Count);
        Assert.Contains(printer.GetInputTrays(), tray => tray is { Name: "main", Keyword: "main", Capacity: 250 });
    }

    [SkippableFact]
    public async Task Cupsd_gives_the_markers_of_a_queue()
    {
        using var cups = new PrivateCups
        {
            QueueSettings = """
                Attribute marker-names Black Toner,Cyan Toner,Waste Box
                Attribute marker-types toner,toner,waste-toner
                Attribute marker-colors \#000000,#00FFFF,none
                Attribute marker-levels 42,-2,70
                Reason media-empty-warning
                """,
        };
        await cups.StartAsync();

        var printer = await AskAsync(cups.Uri);

        Assert.Equal("Black Toner 42%,Cyan Toner,Waste Box 30%", string.Join(",", printer.GetSupplies()));
        Assert.Equal(["black", "cyan", null], printer.GetSupplies().Select(supply => supply.ColorName));
        Assert.True(printer.HasStateReason(PrinterStateReasons.MediaEmpty));
        Assert.Empty(printer.GetInputTrays());
    }

    private static async Task<PrinterAttributes> AskAsync(Uri uri)
    {
        using var client = new IppClient(uri);
        return (await client.SendAsync(new GetPrinterAttributesRequest())).Get<PrinterAttributes>();
    }

    private static PrinterAttributes Captured(string model)
    {
        var file = Prerequisites.CorpusFiles("messages", $"{model}.Get-Printer-Attributes*").Single();
        return IppMessage.Decode(File.ReadAllBytes(file)).Get<PrinterAttributes>();
    }
}
