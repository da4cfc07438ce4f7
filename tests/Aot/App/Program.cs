using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using TypedIpp;

const string Ticket = """{"copies":2,"finishings":["staple"],"media-col":{"media-source":"main"}}""";
const string Whole =
    $$$"""{"Ticket":{{{Ticket}}},"Prices":{"one-sided":5},"Quality":"high","Pages":{"lower":1,"upper":3}}""";

// A model in this project.
var ticket = IppJson.Parse<Own.JobTemplate>(Ticket);
Expect("main", ticket.MediaCol.MediaSource.ToString());
Expect(Ticket, ticket.ToJson());

var typeInfo = IppJson.GetTypeInfo<Own.JobTemplate>();
Expect(Ticket, JsonSerializer.Serialize(JsonSerializer.Deserialize(Ticket, typeInfo), typeInfo));

var options = new JsonSerializerOptions();
options.TypeInfoResolverChain.Add(IppJson.GetResolver<Own.JobTemplate>());
Expect(Ticket, JsonSerializer.Serialize(ticket, (JsonTypeInfo<Own.JobTemplate>)options.GetTypeInfo(ticket.GetType())));

// A model in a library, inside a class of the program's.
var order = JsonSerializer.Deserialize(Whole, OrderContext.Default.Order);
Expect("High", order.Quality.ToString());
Expect(Whole, JsonSerializer.Serialize(order, OrderContext.Default.Order));
Console.WriteLine("JSON works with Native AOT.");

static void Expect(string expected, string actual)
{
    if (actual != expected)
        throw new InvalidOperationException($"Expected {expected}, and got {actual}.");
}

internal sealed record Order(
    Shop.JobTemplate Ticket,
    Dictionary<Shop.Sides, int> Prices,
    Shop.PrintQuality? Quality,
    IppRange Pages
);

[JsonSerializable(typeof(Order))]
internal sealed partial class OrderContext : JsonSerializerContext;
