using System.Text.Json;
using Microsoft.CodeAnalysis.CSharp;
using TypedIpp.Compiler.Tests.Harness;
using TypedIpp.Compiler.Tests.Tables;

namespace TypedIpp.Compiler.Tests.Generator;

public class JsonTests
{
    private const string Foil = """{"acme-foil":{"foil-color":"gold","foil-passes":2},"acme-varnish":true}""";

    private static IppSchema StockSchema =>
        (IppSchema)Library.Stock.Type("IppModel").GetProperty("Schema").GetValue(null);

    [Fact]
    public void A_users_table_gets_JSON_which_a_model_without_it_refuses_by_name()
    {
        var project = UserProject.With(Samples.Text) with
        {
            Symbols = ["NET8_0_OR_GREATER"],
            Language = LanguageVersion.CSharp7_3,
        };
        var ticketType = project.Generate().Load().Type("JobTemplate");

        var ticket = (IppView)JsonSerializer.Deserialize(Foil, ticketType);
        var error = Assert.Throws<JsonException>(() => IppJson.ParseGroup(Foil, IppGroupTag.Job, StockSchema));
        var portable = JsonSerializer.Serialize(ticket.Attributes);

        Assert.Equal(Foil, JsonSerializer.Serialize(ticket, ticketType));
        Assert.StartsWith("\"acme-foil\" is no attribute", error.Message);
        Assert.Equal(2, IppJson.ParseGroup(portable, IppGroupTag.Job, StockSchema).Attributes.Count);
        Assert.Equal(Foil, ((IppView)JsonSerializer.Deserialize(portable, ticketType)).ToJson());
    }

    [Fact]
    public void A_model_for_an_older_target_is_refused_until_the_converter_is_added()
    {
        const string Json = """{"copies":2}""";
        var model = Library.Stock;
        var options = new JsonSerializerOptions { Converters = { new IppJsonConverter(StockSchema) } };
        string Rewrite(string json, string type) =>
            JsonSerializer.Serialize(JsonSerializer.Deserialize(json, model.Type(type), options), options);

        var error = Assert.Throws<NotSupportedException>(() =>
            JsonSerializer.Deserialize(Json, model.Type("JobTemplate"))
        );

        Assert.Contains("new IppJsonConverter(IppModel.Schema)", error.Message);
        Assert.Equal(Json, Rewrite(Json, "JobTemplate"));
        Assert.Equal("\"staple\"", Rewrite("4", "Finishings"));
        Assert.Equal("\"one-sided\"", Rewrite("\"one-sided\"", "Sides"));
    }

    [Fact]
    public Task The_analyzer_keeps_a_ticket_through_ToJson() =>
        Snippet.AssertFindsAsync("IPP1001", "j.Media = Names.A4; _ = j.ToJson(); j.MediaCol = Names.Tray;");
}
