using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Newtonsoft.Json;

namespace TypedIpp.Runtime.Tests.Views;

public class BindingTests
{
    [Fact]
    public void Configuration_binds_an_options_class()
    {
        var options = Configuration(
                "Sides=two-sided-long-edge",
                "Media=Letter Head",
                "Bins:0=top",
                "Pages=1-3",
                "Resolution=600x300dpi",
                "Size=210x297mm",
                "Version=1.1"
            )
            .Get<Settings>();

        Assert.Equal(Sides.TwoSidedLongEdge, options.Sides);
        Assert.Equal(Media.FromName("Letter Head"), options.Media);
        Assert.Equal([OutputBin.Top], options.Bins);
        Assert.Equal(new IppRange(1, 3), options.Pages);
        Assert.Equal(new IppResolution(600, 300), options.Resolution);
        Assert.Equal(new IppMediaSize(21000, 29700), options.Size);
        Assert.Equal(IppVersion.V1p1, options.Version);
    }

    [Fact]
    public void Configuration_names_a_bad_value_and_takes_an_empty_one_for_null()
    {
        var refusal = Assert.Throws<InvalidOperationException>(() => Configuration("Pages=all").Get<Settings>());

        Assert.Contains("'Pages'", refusal.Message);
        Assert.Contains("is not a range", refusal.InnerException.Message);
        Assert.Null(Configuration("Media=").Get<Settings>().Media);
    }

    [Fact]
    public void Configuration_binds_a_whole_ticket()
    {
        var ticket = Configuration(
                "Copies=2",
                "Sides=one-sided",
                "Finishings:0=Staple",
                "Finishings:1=5",
                "PageRanges:0=1-3",
                "PageRanges:1=7",
                "MediaCol:MediaSource=main",
                "Overrides:0:Pages:0=1",
                "Overrides:0:PrinterResolution=600dpi"
            )
            .Get<JobTemplate>(binder => binder.ErrorOnUnknownConfiguration = true);

        var expected = new JobTemplate
        {
            Copies = 2,
            Sides = Sides.OneSided,
            Finishings = [Finishings.Staple, Finishings.Punch],
            PageRanges = [new(1, 3), 7],
            MediaCol = new() { MediaSource = MediaSource.Main },
            Overrides = [new() { Pages = [1], PrinterResolution = new(600, 600) }],
        };
        Assert.Equal(IppValue.FromCollection(expected.Attributes), IppValue.FromCollection(ticket.Attributes));
    }

    [Fact]
    public void Configuration_binds_values_by_their_parts()
    {
        var ticket = Configuration(
                "PageRanges:0:lower=1",
                "PageRanges:0:upper=3",
                "PrinterResolution:CrossFeed=600",
                "PrinterResolution:Feed=300"
            )
            .Get<JobTemplate>();
        var options = Configuration(
                "Pages:Lower=2",
                "Pages:Upper=4",
                "Resolution:CrossFeed=118",
                "Resolution:Feed=118",
                "Resolution:Unit=DotsPerCentimeter",
                "Size:Width=21000",
                "Size:Length=29700",
                "Version:Major=1",
                "Version:Minor=1"
            )
            .Get<Settings>();

        Assert.Equal([new IppRange(1, 3)], ticket.PageRanges);
        Assert.Equal(new IppResolution(600, 300), ticket.PrinterResolution);
        Assert.Equal(new IppRange(2, 4), options.Pages);
        Assert.Equal(new IppResolution(118, 118, IppResolutionUnit.DotsPerCentimeter), options.Resolution);
        Assert.Equal(new IppMediaSize(21000, 29700), options.Size);
        Assert.Equal(IppVersion.V1p1, options.Version);
        Assert.Equal(0, (int)default(IppResolution).Unit);
    }

    [Fact]
    public void Configuration_binds_enums_by_IPP_names_and_they_are_written_as_before()
    {
        var ticket = Configuration("OrientationRequested=reverse-landscape", "Finishings:0=staple-top-left")
            .Get<JobTemplate>();

        Assert.Equal(OrientationRequested.ReverseLandscape, ticket.OrientationRequested);
        Assert.Equal([Finishings.StapleTopLeft], ticket.Finishings);
        Assert.Equal(
            PrinterType.Color | PrinterType.Duplex,
            Configuration("T=color|duplex").GetValue<PrinterType>("T")
        );
        Assert.Throws<InvalidOperationException>(() => Configuration("PrintQuality=hihg").Get<JobTemplate>());
        Assert.Equal("20", JsonConvert.SerializeObject(Finishings.StapleTopLeft));
        Assert.Equal(
            """{"High":1}""",
            JsonConvert.SerializeObject(new Dictionary<PrintQuality, int> { [PrintQuality.High] = 1 })
        );
    }

    [Theory]
    [InlineData("PageRanges:0=all")]
    [InlineData("page-ranges:0=1")]
    public void A_strict_binder_refuses_what_a_lax_one_skips(string setting)
    {
        var configuration = Configuration(setting);

        Assert.Empty(configuration.Get<JobTemplate>().PageRanges ?? []);
        Assert.Throws<InvalidOperationException>(() =>
            configuration.Get<JobTemplate>(binder => binder.ErrorOnUnknownConfiguration = true)
        );
    }

    [Fact]
    public async Task A_minimal_API_takes_route_and_query_parameters()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(server => server.Listen(IPAddress.Loopback, 0));
        builder.Services.AddRouting();
        await using var app = builder.Build();
        app.MapGet(
            "/print/{sides}/{pages}",
            (Sides sides, IppRange pages, Sides? fallback, IppResolution? resolution) =>
                $"{sides == Sides.OneSided} {pages.Upper} {fallback?.ToString() ?? "null"} {resolution?.Feed}"
        );
        app.MapGet("/finish/{finishing}", (Finishings finishing) => $"{(int)finishing}");
        await app.StartAsync();
        using var http = new HttpClient(new HttpClientHandler { UseProxy = false });
        http.BaseAddress = new Uri(app.Urls.Single());

        Assert.Equal("True 3 null ", await http.GetStringAsync("/print/one-sided/1-3"));
        Assert.Equal("False 5 b 300", await http.GetStringAsync("/print/a/5?fallback=b&resolution=600x300dpi"));
        Assert.Equal(HttpStatusCode.BadRequest, (await http.GetAsync("/print/one-sided/all")).StatusCode);
        Assert.Equal("20", await http.GetStringAsync("/finish/StapleTopLeft"));
        Assert.Equal("20", await http.GetStringAsync("/finish/20"));
        Assert.Equal(HttpStatusCode.BadRequest, (await http.GetAsync("/finish/staple-top-left")).StatusCode);
    }

    [Fact]
    public void Newtonsoft_writes_and_reads_keywords_as_strings()
    {
        var settings = new Settings { Media = "Letter Head", Bins = [OutputBin.Top] };
        var json = JsonConvert.SerializeObject(settings);
        var read = JsonConvert.DeserializeObject<Settings>(json);
        var prices = JsonConvert.DeserializeObject<Dictionary<Sides, int>>("""{"one-sided":2}""");

        Assert.StartsWith("""{"Sides":"","Media":"Letter Head","Bins":["top"],""", json);
        Assert.Equal((default, settings.Media), (read.Sides, read.Media));
        Assert.Equal(settings.Bins, read.Bins);
        Assert.Equal(2, prices[Sides.OneSided]);
    }

    [Fact]
    public void Newtonsoft_keeps_the_objects_that_users_have_stored_and_also_reads_strings()
    {
        AssertBothForms(new IppRange(1, 3), """{"Lower":1,"Upper":3}""", "1-3");
        AssertBothForms(new IppResolution(600, 300), """{"CrossFeed":600,"Feed":300,"Unit":3}""", "600x300dpi");
        AssertBothForms(new IppMediaSize(21000, 29700), """{"Width":21000,"Length":29700}""", "210x297mm");
        AssertBothForms(IppVersion.V1p1, """{"Major":1,"Minor":1}""", "1.1");
    }

    [Fact]
    public void Newtonsoft_keeps_a_tickets_properties_and_its_bytes_keep_everything()
    {
        var ticket = new JobTemplate
        {
            Sides = Sides.OneSided,
            Finishings = [Finishings.Staple],
            PageRanges = [new(1, 3)],
            MediaCol = new() { MediaSource = MediaSource.Main },
        };
        var typed = IppValue.FromCollection([.. ticket.Attributes]);
        ticket.Attributes.Set("acme-tint", IppValue.FromKeyword("sepia"));
        ticket.Attributes.Set("cover-front", IppOutOfBand.NoValue);

        var byProperties = JsonConvert.DeserializeObject<JobTemplate>(JsonConvert.SerializeObject(ticket));
        var json = JsonConvert.SerializeObject(new IppMessage(0).Add(ticket).Encode());
        var byBytes = IppMessage.Decode(JsonConvert.DeserializeObject<byte[]>(json)).Get<JobTemplate>();

        Assert.Equal(typed, IppValue.FromCollection(byProperties.Attributes));
        Assert.Equal(IppValue.FromCollection(ticket.Attributes), IppValue.FromCollection(byBytes.Attributes));
    }

    private static void AssertBothForms<T>(T value, string stored, string text)
        where T : struct
    {
        Assert.Equal(stored, JsonConvert.SerializeObject(value));
        Assert.Equal(value, JsonConvert.DeserializeObject<T>(stored));
        Assert.Equal(value, JsonConvert.DeserializeObject<T>($"\"{text}\""));
        Assert.Equal(value, JsonConvert.DeserializeObject<T?>($"\"{text}\""));
    }

    private static IConfiguration Configuration(params string[] settings) =>
        new ConfigurationBuilder().AddCommandLine(settings).Build();

    public sealed class Settings
    {
        public Sides Sides { get; set; }

        public Media? Media { get; set; }

        public List<OutputBin> Bins { get; set; }

        public IppRange Pages { get; set; }

        public IppResolution? Resolution { get; set; }

        public IppMediaSize? Size { get; set; }

        public IppVersion? Version { get; set; }
    }
}
