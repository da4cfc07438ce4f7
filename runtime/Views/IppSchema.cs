using System.ComponentModel;
using TypedIpp.Core.Schema;
using TypedIpp.Validation;

namespace TypedIpp;

/// <summary>Carries a generated model's description in metadata, where the analyzers read it.</summary>
/// <param name="description">The names, limits and rules of the model.</param>
[AttributeUsage(AttributeTargets.Class)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class IppModelAttribute(string description) : Attribute
{
    /// <summary>The names, limits and rules of the model.</summary>
    public string Description { get; } = description;
}

/// <summary>The names, limits and rules of one generated model. <c>IppModel.Schema</c> is the instance to use.</summary>
public sealed class IppSchema
{
    /// <summary>For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public IppSchema(string description) => Model = new Model(description);

    internal Model Model { get; }

    /// <summary>Checks a whole request or response against the model's syntaxes and rules.</summary>
    public IReadOnlyList<IppViolation> Validate(IppMessage message, IppValidationOptions? options = null) =>
        Validator.Validate(message, Model, options, awaitsClient: false);

    /// <summary>
    /// Whether <see cref="Validate"/> takes a message for a request. The wire does not say, so for a decoded message
    /// this goes by its code, and by whether it names a target.
    /// </summary>
    public bool IsRequest(IppMessage message) => Validator.IsRequest(message, Model);

    /// <summary>What is registered for an attribute of a group, or null.</summary>
    public IppDescriptor? Describe(IppGroupTag group, string name) =>
        Model.FindGroup((int)group)?.Find(name) is { } field ? new IppDescriptor(field) : null;

    /// <summary>The registered attributes of a group that "requested-attributes" asks for, with group names such as 'job-actual' expanded.</summary>
    /// <typeparam name="T">A string, or the model's <c>RequestedAttributes</c>.</typeparam>
    public IReadOnlyList<string> Expand<T>(IppGroupTag group, IEnumerable<T> requested)
        where T : notnull =>
        Model.FindGroup((int)group) is { } shape
            ? shape.Fields.Select(field => field.Name).Where(GroupsOf(shape, requested).Includes).ToArray()
            : [];

    /// <summary>The part of a job's, printer's or other object's attributes that "requested-attributes" asks for. Null asks for 'all'.</summary>
    /// <typeparam name="T">A string, or the model's <c>RequestedAttributes</c>.</typeparam>
    public IppGroup Select<T>(IppView attributes, IEnumerable<T>? requested)
        where T : notnull
    {
        var shape = attributes.Shape.Kind == ShapeKind.Group ? Model.FindGroup(attributes.Shape.Code) : null;
        var groups = GroupsOf(
            shape ?? throw new ArgumentException($"{attributes.Shape.TypeName} is not a group.", nameof(attributes)),
            requested
        );
        var selected = new IppGroup((IppGroupTag)shape.Code);
        foreach (var attribute in attributes.Attributes.Where(attribute => groups.Includes(attribute.Name)))
            selected.Attributes[attribute.Name] ??= attribute;
        return selected;
    }

    internal Shape ShapeOf(string typeName) =>
        Model.FindShape(typeName)
        ?? throw new ArgumentException($"The model has no type {typeName}.", nameof(typeName));

    private static AttributeGroups GroupsOf<T>(Shape group, IEnumerable<T>? requested)
        where T : notnull => new(group, requested?.Select(name => name.ToString() ?? "") ?? ["all"]);
}
