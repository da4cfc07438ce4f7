using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;
using TypedIpp.Core.Text;

namespace TypedIpp.Messages;

/// <summary>Writes a message for people to read, with names for its numbers where its model is known.</summary>
internal static class MessageFormatter
{
    public static string Format(IppMessage message)
    {
        var header = $"IPP/{message.Version} {FormatCode(message)} #{Wording.Number(message.RequestId)}";
        return WithGroups(header, message, message.Model);
    }

    /// <summary>The text of a typed request or response, whose version and ID are the client's business.</summary>
    public static string Summarize(string codeName, IppMessage message, Model model) =>
        WithGroups($"{codeName} (0x{message.Code:X4})", message, model);

    /// <summary>The unsupported attributes come from any group of the request, so each is looked up in all.</summary>
    public static string FormatUnsupported(IppAttributeCollection attributes, Model? model)
    {
        var formatted = attributes.Select(attribute => ValueFormatter.Format(attribute, FindField(attribute, model)));
        return string.Join(" ", formatted);
    }

    private static string WithGroups(string header, IppMessage message, Model? model)
    {
        var groups = message.Groups.Select(group => FormatGroup(group, model));
        return string.Join("\n", groups.Prepend(header));
    }

    /// <summary>The name of a response's status. Null if the model has none for it.</summary>
    public static string? StatusNameOf(IppMessage response, Model? model) =>
        model?.FindValues(Conventions.StatusType)?.Find(response.Code)?.Name;

    private static string FormatCode(IppMessage message)
    {
        var number = $"0x{message.Code:X4}";
        var name = message.Side switch
        {
            Side.Request => message.Model?.FindRequest(message.Code)?.Title,
            Side.Description => StatusNameOf(message, message.Model),
            _ => null,
        };
        return name is null ? number : $"{name} ({number})";
    }

    private static string FormatGroup(IppGroup group, Model? model)
    {
        if (group.Tag == IppGroupTag.Unsupported)
            return $"{group.Tag}: {FormatUnsupported(group.Attributes, model)}";

        var shape = model?.FindGroup((int)group.Tag);
        return $"{group.Tag}: {ValueFormatter.Format(group.Attributes, shape)}";
    }

    private static Field? FindField(IppAttribute attribute, Model? model)
    {
        var groups = model?.FindShape(Conventions.AnyResponse)?.Fields ?? [];
        var fields = groups.Select(group => group.Members?.Find(attribute.Name));
        return fields.FirstOrDefault(field => field is not null);
    }
}
