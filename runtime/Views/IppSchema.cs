using System.ComponentModel;
using TypedIpp.Schema;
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

    /// <summary>What is registered for an attribute of a group, or null.</summary>
    public IppDescriptor? Describe(IppGroupTag group, string name) =>
        Model.FindGroup((int)group)?.Find(name) is { } field ? new IppDescriptor(field) : null;

    internal Shape ShapeOf(string typeName) =>
        Model.FindShape(typeName) ?? throw new ArgumentException($"The model has no type {typeName}.", nameof(typeName));
}
