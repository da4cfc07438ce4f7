using TypedIpp.Core.Text;

namespace TypedIpp.Tool.Messages;

/// <summary>Shows a message as lines for people.</summary>
internal static class MessageText
{
    private const string Indent = "  ";

    /// <summary>Takes the place of the indentation where one of several collections starts.</summary>
    private const string Bullet = "- ";

    public static List<string> Of(IppMessage message, LoadedModel model)
    {
        List<string> lines = [$"IPP/{message.Version} {model.NameOfCode(message)}, request {message.RequestId}"];
        foreach (var group in message.Groups)
        {
            lines.Add($"{TagNames.Of(group.Tag)}:");
            foreach (var attribute in group.Attributes)
            {
                var descriptor = model.Schema.Describe(group.Tag, attribute.Name);
                AddAttribute(lines, attribute, descriptor, Indent);
            }
        }

        if (!message.Data.IsEmpty)
            lines.Add("Document data follows.");

        return lines;
    }

    private static void AddAttribute(
        List<string> lines,
        IppAttribute attribute,
        IppDescriptor? descriptor,
        string indent
    )
    {
        var tags = attribute.Values.Select(value => TagNames.Of(value.Tag)).Distinct();
        var heading = $"{indent}{attribute.Name} ({string.Join(" | ", tags)})";

        if (attribute.IsSecret && attribute.OutOfBand is null)
        {
            lines.Add($"{heading} = {Masking.Mask}");
        }
        else if (attribute.Values.All(value => value.Tag == IppTag.Collection))
        {
            lines.Add(heading);
            AddCollections(lines, attribute, descriptor, indent);
        }
        else if (attribute.OutOfBand is not null)
        {
            // The tag, such as "unknown", is all that there is to show.
            lines.Add(heading);
        }
        else
        {
            var values = attribute.Values.Select(value => Show(value, descriptor));
            lines.Add($"{heading} = {string.Join(", ", values)}");
        }
    }

    private static void AddCollections(
        List<string> lines,
        IppAttribute attribute,
        IppDescriptor? descriptor,
        string indent
    )
    {
        var memberIndent = indent + Indent;
        foreach (var value in attribute.Values)
        {
            var firstLine = lines.Count;
            foreach (var member in value.AsCollection()!)
                AddAttribute(lines, member, descriptor?.FindMember(member.Name), memberIndent);

            if (lines.Count == firstLine)
                lines.Add($"{memberIndent}(empty)");

            if (attribute.Values.Count > 1)
            {
                var unindented = lines[firstLine][memberIndent.Length..];
                lines[firstLine] = indent + Bullet + unindented;
            }
        }
    }

    public static string Show(IppValue value, IppDescriptor? descriptor)
    {
        if (value.Tag is IppTag.Text or IppTag.Name)
            return $"\"{value}\"";

        if (value.Tag == IppTag.Enum && value.AsInteger() is { } number)
            return descriptor?.FindEnumName(number) ?? value.ToString();

        return value.ToString();
    }
}
