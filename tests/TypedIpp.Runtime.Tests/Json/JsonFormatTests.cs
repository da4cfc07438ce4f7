using System.Text.Json;
using System.Text.Json.Nodes;

namespace TypedIpp.Runtime.Tests.Json;

public class JsonFormatTests
{
    private const string Example =
        """{"copies":2,"sides":"one-sided","finishings":["staple"],"page-ranges":[{"lower":1,"upper":3}],"media-col":{"media-source":"main"}}""";

    private static readonly JsonSerializerOptions Web = new(JsonSerializerDefaults.Web);
    private static readonly JsonSerializerOptions Shouting = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseUpper,
    };
    private static readonly JsonSerializerOptions Resolving = new()
    {
        TypeInfoResolver = IppJson.GetResolver<JobTemplate>(),
    };

    private static JobTemplate Ticket =>
        new()
        {
            Copies = 2,
            Sides = Sides.OneSided,
            Finishings = [Finishings.Staple],
            PageRanges = [new(1, 3)],
            MediaCol = new() { MediaSource = MediaSource.Main },
        };

    [Fact]
    public void A_ticket_needs_no_options_and_every_way_gives_the_same_text()
    {
        Assert.Equal(Example, JsonSerializer.Serialize(Ticket));
        Assert.Equal(Example, JsonSerializer.Serialize<object>(Ticket, Web));
        Assert.Equal(Example, JsonSerializer.Serialize(Ticket, Resolving));
        Assert.Equal(Example, JsonSerializer.Serialize(Ticket, IppJson.GetTypeInfo<JobTemplate>()));
        Assert.Equal(Example, Ticket.ToJson());
        Assert.Equal(Example, IppJson.WriteGroup(new IppGroup(IppGroupTag.Job, Ticket.Attributes), IppModel.Schema));

        Assert.Equal(Encode(Ticket), Encode(JsonSerializer.Deserialize<JobTemplate>(Example)));
        Assert.Equal(Encode(Ticket), Encode(IppJson.Parse<JobTemplate>(Ticket.ToJson(indented: true))));
        Assert.Equal(
            Encode(Ticket),
            Encode(new(IppJson.ParseGroup(Example, IppGroupTag.Job, IppModel.Schema).Attributes))
        );
    }

    [Fact]
    public void A_naming_policy_reaches_the_users_class_and_not_the_ticket()
    {
        var json = JsonSerializer.Serialize(new Presets([Ticket, null]), Shouting);

        Assert.Equal($$"""{"ALL_TICKETS":[{{Example}},null]}""", json);
        Assert.Equal(2, JsonSerializer.Deserialize<Presets>(json, Shouting).AllTickets[0].Copies);
    }

    [Fact]
    public void The_stored_file_of_format_1_stands_for_these_bytes()
    {
        var stored = Repository.Read("tests/TypedIpp.Runtime.Tests/Json/Format1/ticket.json");
        var bytes = new WireBuilder(2)
            .Group(0x02)
            .Add(0x21, "copies", 2)
            .Add(0x44, "sides", "one-sided")
            .Add(0x23, "finishings", 4)
            .Add(0x23, "", 9999)
            .Range("page-ranges", 1, 3)
            .Add(0x32, "printer-resolution", [.. WireBuilder.Int(600), .. WireBuilder.Int(300), 3])
            .Add(0x31, "job-hold-until-time", [0x07, 0xEA, 3, 1, 18, 30, 0, 5, (byte)'-', 5, 0])
            .Open("media-col")
            .Member("media-source")
            .Add(0x42, "", "Side Door")
            .Member("media-type")
            .Add(0x42, "", "glossy")
            .Close()
            .Add(0x13, "output-bin")
            .Localized(0x35, "job-message-to-operator", "de", "Danke")
            .Add(0x21, "job-priority", [0, 0x32])
            .Add(0x21, "copies", 3)
            .Add(0x21, "number-up", 1)
            .Add(0x23, "", 4)
            .Open("acme-foil")
            .Member("passes")
            .Add(0x7F, "", 0x40000001)
            .Close()
            .Add(0x22, "$acme#1", [1])
            .Open("overrides")
            .Member("sides")
            .Add(0x44, "", "one-sided")
            .Member("pages")
            .Range("", 2, 2)
            .Close()
            .Add(0x34, "z", "!")
            .Close()
            .End();

        Assert.Equal(bytes, Encode(IppJson.Parse<JobTemplate>(stored)));
        Assert.Equal(JsonNode.Parse(stored).ToJsonString(), IppMessage.Decode(bytes).Get<JobTemplate>().ToJson());
    }

    [Theory]
    [InlineData("""{"Copies":"2","SIDES":"OneSided","media":null}""", """{"copies":2,"sides":"one-sided"}""")]
    [InlineData(
        """{"finishings":["StapleTopLeft","PUNCH",4]}""",
        """{"finishings":["staple-top-left","punch","staple"]}"""
    )]
    [InlineData("""{"pageRanges":{"Lower":1,"Upper":3}}""", """{"page-ranges":[{"lower":1,"upper":3}]}""")]
    [InlineData("""{"page_ranges":[7.0]}""", """{"page-ranges":[{"lower":7,"upper":7}]}""")]
    [InlineData("""{"jobSheetsAsList":["none"]}""", """{"job-sheets":["none"]}""")]
    [InlineData("""{"$version":1,"finishings":[], /* none */}""", """{"finishings":[]}""")]
    [InlineData(
        """{"job-hold-until-time":"2026-03-01T18:30:00.250Z"}""",
        """{"job-hold-until-time":"2026-03-01T18:30:00.2+00:00"}"""
    )]
    [InlineData(
        """{"overrides":{"sides":"one-sided","pages":1}}""",
        """{"overrides":[{"pages":[{"lower":1,"upper":1}],"sides":"one-sided"}]}"""
    )]
    [InlineData("""{"media":"IsoA4_210x297mm"}""", """{"media":"iso_a4_210x297mm"}""")]
    [InlineData("""{"mediaCol":{"mediaSource":"Tray2"}}""", """{"media-col":{"media-source":"tray-2"}}""")]
    [InlineData("""{"outputBin":"faceDown"}""", """{"output-bin":"face-down"}""")]
    [InlineData("""{"outputBin":"Face Down"}""", """{"output-bin":"Face Down"}""")]
    [InlineData("""{"outputBin":"Attic"}""", """{"output-bin":{"$tag":"name","value":"Attic"}}""")]
    [InlineData("""{"page-ranges":["1-3"]}""", """{"page-ranges":[{"lower":1,"upper":3}]}""")]
    [InlineData(
        """{"printerResolution":"600dpi"}""",
        """{"printer-resolution":{"cross-feed":600,"feed":600,"unit":"dpi"}}"""
    )]
    public void Other_spellings_are_read(string written, string usual) =>
        Assert.Equal(usual, IppJson.Parse<JobTemplate>(written).ToJson());

    [Theory]
    [InlineData(
        """{"media-col":{"media-sorce":"main"}}""",
        "\"media-col.media-sorce\" is no attribute of MediaCol (did you mean \"media-source\"?)"
    )]
    [InlineData(
        """{"finishings":["none","stapel"]}""",
        "\"finishings[1]\" has the unknown enum \"stapel\" (did you mean \"staple\"?)"
    )]
    [InlineData("""{"page-ranges":[{"lower":1}]}""", "\"page-ranges[0]\" needs \"upper\"")]
    [InlineData("""{"copies":2.5}""", "\"copies\" must be a whole number")]
    [InlineData("""{"copies":[1,2]}""", "\"copies\" takes one value")]
    [InlineData("""{"copies":1,"Copies":2}""", "\"Copies\" is given twice")]
    [InlineData("""{"sides":true}""", "\"sides\" does not fit the syntax keyword")]
    [InlineData("""{"sides":"\uD800"}""", "\"sides\" is not valid Unicode")]
    [InlineData("""{"finishings":[null]}""", "\"finishings[0]\" does not fit")]
    [InlineData("""{"job-hold-until-time":"2026-03-01T18:30:00"}""", "must be a time with its offset")]
    [InlineData("""{"x":{"$tag":"0x03","hex":""}}""", "\"x.$tag\" has the unknown tag")]
    [InlineData("""{"x":{"$tag":"no-value","value":1}}""", "\"x\" has \"value\"")]
    [InlineData("""{"x":{"$records":"21000179000400000001"}}""", "\"x\" must hold the records of one attribute")]
    [InlineData("""{"new":1,"$version":2}""", "\"$version\" is not 1")]
    [InlineData("""{"media-col":{"media-source":main}}""", "position 30, after the key \"media-col.media-source\"")]
    [InlineData(
        "{\n\"copies\":2\n \"sides\":1}",
        "is not well-formed at line 3, position 2, after the key \"copies\"."
    )]
    [InlineData("""{"copys":2}""", "of JobTemplate (did you mean \"copies\"?). If it is a vendor's attribute, add")]
    [InlineData("""{"page-ranges":"all"}""", "\"page-ranges\" must be a range")]
    [InlineData("[]", "must be an object")]
    public void Bad_JSON_names_the_attribute(string json, string message)
    {
        Assert.Contains(message, Assert.Throws<JsonException>(() => IppJson.Parse<JobTemplate>(json)).Message);
        Assert.Contains(
            message,
            Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<JobTemplate>(json)).Message
        );
    }

    [Theory]
    [InlineData("FaceDown")]
    [InlineData("NotRegisteredYet")]
    public void A_name_that_a_keyword_could_capture_is_explicit(string name)
    {
        var ticket = new JobTemplate { OutputBin = OutputBin.FromName(name) };
        var form = $$"""{"$tag":"name","value":"{{name}}"}""";

        Assert.Equal($$"""{"output-bin":{{form}}}""", ticket.ToJson());
        Assert.Equal(Encode(ticket), Encode(IppJson.Parse<JobTemplate>(ticket.ToJson())));
        AssertForm(OutputBin.FromName(name), form);
        AssertForm(new OutputBin(name), $$"""{"$tag":"keyword","value":"{{name}}"}""");
        AssertForm((OutputBin)name, $$"""{"value":"{{name}}"}""");
    }

    [Fact]
    public void Lone_values_are_read_in_other_spellings()
    {
        Assert.Equal(OutputBin.FaceDown, JsonSerializer.Deserialize<OutputBin>("\"FaceDown\""));
        Assert.Equal(new IppRange(1, 3), JsonSerializer.Deserialize<IppRange>("\"1-3\""));
        Assert.Equal(new IppResolution(600, 600), JsonSerializer.Deserialize<IppResolution>("\"600dpi\""));
        Assert.Equal(new IppMediaSize(21000, 29700), JsonSerializer.Deserialize<IppMediaSize>("\"210x297mm\""));
        Assert.Equal(IppVersion.V1p1, JsonSerializer.Deserialize<IppVersion>("""{"Major":1,"Minor":1}"""));
        Assert.Equal(
            PrinterType.Color | PrinterType.Duplex,
            JsonSerializer.Deserialize<PrinterType>("\"Color, Duplex\"")
        );
    }

    [Fact]
    public void A_quoted_range_is_read_where_an_integer_may_stand_too()
    {
        var printer = IppJson.Parse<PrinterAttributes>("""{"number-up-supported":["1","2-4"]}""");

        Assert.Equal("""{"number-up-supported":[1,{"lower":2,"upper":4}]}""", printer.ToJson());
    }

    [Fact]
    public void Empty_text_and_deep_text_have_their_own_messages()
    {
        var deep = "{\"x\":" + new string('[', 100);

        Assert.Equal(
            "The JSON text is empty.",
            Assert.Throws<JsonException>(() => IppJson.Parse<JobTemplate>(" ")).Message
        );
        Assert.Contains("too deeply", Assert.Throws<JsonException>(() => IppJson.Parse<JobTemplate>(deep)).Message);
        Assert.Contains(
            "too deeply (over 64 levels) at line 1, position 69",
            Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<JobTemplate>(deep)).Message
        );
    }

    [Fact]
    public void Reading_stops_at_the_value_that_passes_the_size_limit()
    {
        // The name takes 10 bytes, and each enum 9 (RFC 8010 §3.1.4).
        var limits = new IppDecodeOptions { MaxAttributeBytes = 10 + (9 * 100) };
        var json = $$"""{"finishings":[{{string.Join(",", Enumerable.Repeat(4, 1000))}}]}""";

        var error = Assert.Throws<JsonException>(() => IppJson.Parse<JobTemplate>(json, limits));

        Assert.Equal("$.finishings[100]", error.Path);
    }

    [Fact]
    public void A_null_passes_where_an_object_is_refused()
    {
        const string Json = """{"Message":null,"Request":null,"PrintJob":null,"Group":null,"View":null}""";

        Assert.Equal(Json, JsonSerializer.Serialize(new Log(null, null, null, null, null)));
        Assert.Equal(new Log(null, null, null, null, null), JsonSerializer.Deserialize<Log>(Json));
    }

    [Fact]
    public void No_type_of_the_runtime_is_read_back_with_parts_missing()
    {
        var withoutConverter = typeof(IppMessage)
            .Assembly.GetExportedTypes()
            .Where(type => !type.IsEnum && !type.IsAbstract && !type.ContainsGenericParameters && !type.IsNested)
            .Where(type => !type.IsSubclassOf(typeof(Attribute)))
            .Where(type => !type.IsDefined(typeof(System.Text.Json.Serialization.JsonConverterAttribute), false));

        var lossy = withoutConverter.Where(type =>
            CanBeRead(type) && type.GetProperties().Any(p => p.GetSetMethod() is null)
        );

        Assert.Empty(lossy);
    }

    [Fact]
    public void A_violation_can_be_written_for_a_report()
    {
        var violation = new JobTemplate { Copies = 0 }
            .Validate()
            .Single();

        Assert.Equal("copies", (string)JsonSerializer.SerializeToNode(violation)["Path"]);
    }

    [Fact]
    public void An_error_has_its_line()
    {
        var json = "{\"copies\":1,\n\"overrides\":[{},\n  {\"pages\":1, \"side\":2}]}";

        var error = Assert.Throws<JsonException>(() => IppJson.Parse<JobTemplate>(json));

        Assert.Equal(("$.overrides[1].side", 2, 14), (error.Path, error.LineNumber, error.BytePositionInLine));
    }

    [Theory]
    [InlineData("""{"job-password":thunter2}""")]
    [InlineData("""{"copies":tru,"job-password":"hunter2"}""")]
    [InlineData("""{"job-password":{"$tag":"hunter2"}}""")]
    [InlineData("""{"job-password":{"$tag":"enum","value":"hunter2"}}""")]
    [InlineData("""{"job-password":{"$tag":"octetString","hex":"hunter2"}}""")]
    [InlineData("""{"job-pasword":"hunter2"}""")]
    public void An_error_quotes_no_secret(string json)
    {
        var error = Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<OperationAttributes>(json));
        Assert.DoesNotContain("hunter2", error.ToString());
    }

    [Fact]
    public void A_secret_is_written() =>
        Assert.Equal(
            """{"job-password":"1234"}""",
            new OperationAttributes { JobPassword = "1234"u8.ToArray() }.ToJson()
        );

    [Fact]
    public void Lone_values_have_the_forms_that_they_have_in_a_ticket()
    {
        AssertForm(Sides.OneSided, "\"one-sided\"");
        AssertForm(default(Sides), "null");
        AssertForm((IppKeyword)"any", "\"any\"");
        AssertForm(Media.FromName("plain"), """{"$tag":"name","value":"plain"}""");
        AssertForm(Finishings.StapleTopLeft, "\"staple-top-left\"");
        AssertForm((Finishings?)9999, "9999");
        AssertForm(PrinterType.Color | PrinterType.Duplex, "\"color|duplex\"");
        AssertForm(PrinterType.Color | (PrinterType)int.MinValue, "\"color|0x80000000\"");
        AssertForm(IppVersion.V2p0, "\"2.0\"");
        AssertForm(new IppRange(1, 3), """{"lower":1,"upper":3}""");
        AssertForm(
            new IppResolution(1, 2, IppResolutionUnit.DotsPerCentimeter),
            """{"cross-feed":1,"feed":2,"unit":"dpcm"}"""
        );
        AssertForm(new IppMediaSize(21000, 29700), """{"width":21000,"length":29700}""");
        AssertForm(new Dictionary<Sides, int> { [Sides.OneSided] = 5 }, """{"one-sided":5}""");
        AssertForm(new Dictionary<PrintQuality, int> { [PrintQuality.High] = 5 }, """{"high":5}""");
        AssertForm(IppValue.FromEnum(4), """{"$tag":"enum","value":4}""");
    }

    [Fact]
    public void What_the_default_serializer_stored_for_release_0_1_is_read()
    {
        Assert.Equal(Finishings.Staple, JsonSerializer.Deserialize<Finishings>("4"));
        Assert.Equal(5, JsonSerializer.Deserialize<Dictionary<PrintQuality, int>>("""{"High":5}""")[PrintQuality.High]);
        Assert.Equal(new IppRange(1, 3), JsonSerializer.Deserialize<IppRange>("""{"Lower":1,"Upper":3}"""));
        Assert.Equal(
            new IppResolution(6, 3),
            JsonSerializer.Deserialize<IppResolution>("""{"CrossFeed":6,"Feed":3,"Unit":3}""")
        );
    }

    [Fact]
    public void An_untyped_store_has_every_tag()
    {
        const string Json = """{"copies":{"$tag":"integer","value":2}}""";

        Assert.Equal(Json, JsonSerializer.Serialize(new JobTemplate { Copies = 2 }.Attributes));
        Assert.Equal(Json, JsonSerializer.Serialize(JsonSerializer.Deserialize<IppAttribute>(Json)));
        Assert.Equal(2, new JobTemplate(JsonSerializer.Deserialize<IppAttributeCollection>(Json)).Copies);
    }

    [Fact]
    public void What_has_no_form_is_refused()
    {
        Action[] calls =
        [
            () => JsonSerializer.Serialize(new PrintJobRequest()),
            () => JsonSerializer.Deserialize<PrintJobRequest>("{}"),
            () => JsonSerializer.Serialize(new IppMessage(2)),
            () => JsonSerializer.Serialize(new IppGroup(IppGroupTag.Job)),
            () => JsonSerializer.Serialize<IppView>(Ticket),
        ];

        Assert.All(calls, call => Assert.Contains("has no JSON", Assert.Throws<NotSupportedException>(call).Message));
    }

    [Fact]
    public void A_ticket_that_was_read_can_be_changed()
    {
        var ticket = IppJson.Parse<JobTemplate>("""{"copies":1,"copies#2":2,"overrides":[{"sides":"one-sided"}]}""");

        ticket.Copies = 3;
        ticket.Overrides[0].Pages = [1];

        Assert.Equal(
            """{"copies":3,"overrides":[{"pages":[{"lower":1,"upper":1}],"sides":"one-sided"}]}""",
            ticket.ToJson()
        );
    }

    private static void AssertForm<T>(T value, string json)
    {
        Assert.Equal(json, JsonSerializer.Serialize(value));
        Assert.Equal(value, JsonSerializer.Deserialize<T>(json));
        Assert.Equal(json, JsonSerializer.Serialize(JsonSerializer.Deserialize<T>(json, Web), Web));
    }

    private static bool CanBeRead(Type type) => Record.Exception(() => JsonSerializer.Deserialize("{}", type)) is null;

    private static byte[] Encode(JobTemplate ticket) => new IppMessage(2).Add(ticket).Encode();

    private sealed record Log(
        IppMessage Message,
        IppRequest Request,
        PrintJobRequest PrintJob,
        IppGroup Group,
        IppView View
    );

    private sealed record Presets(List<JobTemplate> AllTickets);
}
