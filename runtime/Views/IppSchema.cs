using System.ComponentModel;
using TypedIpp.Core.Schema;
using TypedIpp.Validation;

namespace TypedIpp;

/// <summary>
/// The names, limits and rules of one generated model. <c>IppModel.Schema</c> is the instance to use.
/// </summary>
public sealed class IppSchema
{
    /// <summary>For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public IppSchema(string description)
    {
        Require.NotNull(description, nameof(description));
        Model = new Model(description);
        SecretNames.Add(Model);
    }

    internal Model Model { get; }

    /// <summary>Checks a whole request or response against the model's syntaxes and rules.</summary>
    public IReadOnlyList<IppViolation> Validate(IppMessage message, IppValidationOptions? options = null)
    {
        Require.NotNull(message, nameof(message));
        return Validator.Validate(message, Model, options, awaitsClient: false);
    }

    /// <summary>
    /// Whether <see cref="Validate"/> takes a message for a request. The wire does not say, so for a decoded message
    /// this goes by its code, and by whether it names a target.
    /// </summary>
    public bool IsRequest(IppMessage message)
    {
        Require.NotNull(message, nameof(message));
        return Validator.IsRequest(message, Model);
    }

    /// <summary>What is registered for an attribute of a group, or null.</summary>
    public IppDescriptor? Describe(IppGroupTag group, string name)
    {
        Require.NotNull(name, nameof(name));

        var field = Model.FindGroup((int)group)?.Find(name);
        return IppDescriptor.Of(field);
    }

    /// <summary>
    /// The registered attributes of a group that "requested-attributes" asks for, with group names such as 'job-actual'
    /// expanded.
    /// </summary>
    /// <typeparam name="T">A string, or the model's <c>RequestedAttributes</c>.</typeparam>
    public IReadOnlyList<string> Expand<T>(IppGroupTag group, IEnumerable<T> requested)
        where T : notnull
    {
        Require.NotNull(requested, nameof(requested));

        var shape = Model.FindGroup((int)group);
        if (shape is null)
            return [];

        var filter = CreateFilter(shape, requested);
        var names = shape.Fields.Select(field => field.Name);
        return names.Where(filter.Includes).ToArray();
    }

    /// <summary>
    /// The part of a job's, printer's or other object's attributes that "requested-attributes" asks for. Null asks for
    /// 'all'.
    /// </summary>
    /// <typeparam name="T">A string, or the model's <c>RequestedAttributes</c>.</typeparam>
    public IppGroup Select<T>(IppView attributes, IEnumerable<T>? requested)
        where T : notnull
    {
        Require.NotNull(attributes, nameof(attributes));

        var shape = FindGroupOf(attributes);
        if (shape is null)
            throw new ArgumentException($"{attributes.Shape.TypeName} is not a group.", nameof(attributes));

        return CreateFilter(shape, requested).Select(attributes.Attributes);
    }

    internal Shape ShapeOf(string typeName) =>
        Model.FindShape(typeName)
        ?? throw new ArgumentException($"The model has no type {typeName}.", nameof(typeName));

    private static AttributeFilter CreateFilter<T>(Shape group, IEnumerable<T>? requested)
        where T : notnull
    {
        if (requested is null)
            return new AttributeFilter(group, [AttributeFilter.All]);

        var names = requested.Select(name => name?.ToString() ?? "");
        return new AttributeFilter(group, names);
    }

    /// <summary>This model's shape for a view's group, or null. The view may be of another model.</summary>
    private Shape? FindGroupOf(IppView view)
    {
        if (view.Shape.Kind != ShapeKind.Group)
            return null;

        return Model.FindGroup(view.Shape.Code);
    }
}
