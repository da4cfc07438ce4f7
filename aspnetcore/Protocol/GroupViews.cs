using TypedIpp.Core.Schema;

namespace TypedIpp.AspNetCore.Protocol;

/// <summary>Views stores as groups of the application's model, whose classes this package cannot name.</summary>
internal sealed class GroupViews(IppSchema schema)
{
    public IppSchema Schema => schema;

    /// <summary>A view of all that describes a printer, job, document or subscription.</summary>
    public IppView Describing(IppGroupTag tag, IppAttributeCollection store) =>
        ViewOf(schema.Model.FindGroup((int)tag), tag, store);

    /// <summary>Picks from any number of groups what "requested-attributes" asks for. Null asks for all.</summary>
    public AttributeFilter Filter(IppGroupTag tag, string[]? requested) =>
        new(Describing(tag, []).Shape, requested ?? [AttributeFilter.All]);

    /// <summary>A view of the template that an operation takes.</summary>
    public IppView Template(int operation, IppGroupTag tag, IppAttributeCollection store)
    {
        var groups = schema.Model.FindRequest(operation)?.Fields.Select(field => field.Members);
        return ViewOf(groups?.FirstOrDefault(group => group?.Code == (int)tag), tag, store);
    }

    private GroupView ViewOf(Shape? shape, IppGroupTag tag, IppAttributeCollection store)
    {
        if (shape is null)
            throw new NotSupportedException($"A printer needs the {tag} group, and the model lacks it.");

        return new GroupView(schema, shape.TypeName, store);
    }

    private sealed class GroupView(IppSchema schema, string typeName, IppAttributeCollection store)
        : IppView(schema, typeName, store);
}
