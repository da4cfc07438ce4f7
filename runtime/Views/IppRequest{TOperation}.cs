namespace TypedIpp;

/// <summary>A request with typed operation attributes.</summary>
/// <typeparam name="TOperation">The model's class for the operation group.</typeparam>
public abstract class IppRequest<TOperation> : IppRequest
    where TOperation : IppView, new()
{
    /// <summary>For generated code.</summary>
    /// <param name="schema">The model.</param>
    /// <param name="typeName">The generated class.</param>
    /// <param name="groups">How many kinds of group the operation takes.</param>
    protected IppRequest(IppSchema schema, string typeName, int groups)
        : base(schema, typeName, groups) { }

    /// <summary>
    /// The operation attributes. The client adds the charset, the language and the target where they are missing.
    /// </summary>
    public TOperation Operation
    {
        get => GetGroup<TOperation>(OperationPosition);
        set => SetGroup(OperationPosition, value);
    }

    internal override IppAttributeCollection OperationStore => Operation.Attributes;
}
