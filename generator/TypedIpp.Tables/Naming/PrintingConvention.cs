using TypedIpp.Core.Schema;
using TypedIpp.Tables.Model;
using TypedIpp.Tables.Resolving;

namespace TypedIpp.Tables.Naming;

/// <summary>The conventions that name the operations and groups of the everyday calls.</summary>
internal static class PrintingConvention
{
    /// <summary>Returns null where the tables lack an operation or a group.</summary>
    public static PrintingModel? Find(Grouping grouping, IReadOnlyList<ShapeModel> shapes)
    {
        if (RequestsOf("printing") is not { } requests)
            return null;
        if (GroupsOf("printing-groups") is not [var operation, var ticket, var template, var job, var printer])
            return null;

        var attributes = grouping.Convention("printing-attributes");
        var printing = new PrintingModel(requests.ToEquatable(), operation, ticket, template, job, printer)
        {
            State = PropertyOf(job, attributes.ElementAtOrDefault(0), Form.Enum),
            HoldUntil = PropertyOf(operation, attributes.ElementAtOrDefault(1), Form.Keyword),
            Added = attributes.Skip(2).ToEquatable(),
        };
        if (RequestsOf("events") is not { } more || GroupsOf("event-groups") is not [var subscription, var @event])
            return printing;

        return printing with
        {
            Requests = requests.Concat(more).ToEquatable(),
            Subscription = subscription,
            Event = @event,
        };

        PropertyModel? PropertyOf(string? type, string? attribute, Form form)
        {
            if (shapes.FirstOrDefault(candidate => candidate.TypeName == type) is not { } shape)
                return null;

            var properties = shape.Fields.Where(field => field.Name == attribute).SelectMany(field => field.Properties);
            var own = properties.FirstOrDefault(one =>
                one is { IsSet: false, ElementType: not null } && one.Form == form
            );
            return own ?? PropertyOf(shape.BaseType, attribute, form);
        }

        string[]? RequestsOf(string convention) =>
            TypesOf(convention, title => shapes.FirstOrDefault(shape => IsRequest(shape, title)));

        string[]? GroupsOf(string convention) =>
            TypesOf(convention, name => shapes.FirstOrDefault(shape => IsGroup(shape, name)));

        bool IsGroup(ShapeModel shape, string name) =>
            shape.Kind == ShapeKind.Group
            && grouping.Groups.Any(group => group.Name == name && group.Tag == shape.Code && group.Side == shape.Side);

        string[]? TypesOf(string convention, Func<string, ShapeModel?> find)
        {
            var names = grouping.Convention(convention);
            var types = names.Select(find).OfType<ShapeModel>().Select(shape => shape.TypeName).ToArray();
            return names.Length > 0 && types.Length == names.Length ? types : null;
        }
    }

    private static bool IsRequest(ShapeModel shape, string title) =>
        shape.Kind == ShapeKind.Message && shape.HasClass && shape.Title == title;
}
