using System.Text.Json.Nodes;
using TypedIpp.Core.Text;
using TypedIpp.Tool.Messages;

namespace TypedIpp.Tool.Plans;

/// <summary>Shows the attributes that sheets carry: once for the job, and for a sheet only where it differs.</summary>
internal sealed class CarriedWords(JobPlan plan, LoadedModel model)
{
    /// <summary>What most of the sheets carry, such as <c>print-quality = high</c>.</summary>
    public IEnumerable<string> Usual => UsualAttributes.Select(TextOf);

    private IppAttribute[] UsualAttributes => field ??= FindUsual();

    public IEnumerable<string> DifferencesOf(Sheet sheet)
    {
        var own = sheet.Carried;
        var lacking = UsualAttributes.Where(usual => !own.Contains(usual.Name));
        return own.Select(TextOf).Except(Usual).Concat(lacking.Select(usual => $"no {usual.Name}"));
    }

    public JsonObject UsualAsJson() => AsJson(UsualAttributes);

    public JsonObject AsJson(IEnumerable<IppAttribute> attributes)
    {
        var json = new JsonObject();
        foreach (var attribute in attributes)
            json[attribute.Name] = JsonOf(attribute);

        return json;
    }

    private IppAttribute[] FindUsual()
    {
        var sheetCount = plan.FoldedSheets.Count();
        var alike = plan.FoldedSheets.SelectMany(sheet => sheet.Carried).GroupBy(TextOf);
        return [.. alike.Where(group => group.Count() > sheetCount / 2).Select(group => group.First())];
    }

    private IppDescriptor? Describe(IppAttribute attribute) =>
        model.Schema.Describe(IppGroupTag.Job, attribute.Name)
        ?? model.Schema.Describe(IppGroupTag.Document, attribute.Name);

    private string TextOf(IppAttribute attribute)
    {
        if (attribute.IsSecret)
            return $"{attribute.Name} = {Masking.Mask}";

        var values = attribute.Values.Select(value => MessageText.Show(value, Describe(attribute)));
        return $"{attribute.Name} = {string.Join(", ", values)}";
    }

    private JsonNode? JsonOf(IppAttribute attribute)
    {
        if (attribute.IsSecret)
            return Masking.Mask;

        var values = attribute.Values.Select(value => JsonOf(value, Describe(attribute))).ToArray();
        return values is [var only] ? only : new JsonArray(values);
    }

    private static JsonValue? JsonOf(IppValue value, IppDescriptor? descriptor) =>
        value.Tag switch
        {
            IppTag.Integer => JsonValue.Create(value.AsInteger()),
            IppTag.Boolean => JsonValue.Create(value.AsBoolean()),
            _ => JsonValue.Create(value.AsString() ?? MessageText.Show(value, descriptor)),
        };
}
