namespace TypedIpp;

/// <summary>A response with typed operation attributes and a typed status.</summary>
/// <typeparam name="TOperation">The model's class for the operation group.</typeparam>
/// <typeparam name="TStatus">The model's <c>StatusCode</c>.</typeparam>
public abstract class IppResponse<TOperation, TStatus> : IppResponse
    where TOperation : IppView, new()
    where TStatus : struct, Enum
{
    /// <summary>For generated code.</summary>
    /// <param name="schema">The model.</param>
    /// <param name="message">The reply to view.</param>
    /// <param name="groupTags">The tags of the operation's own groups, in wire order.</param>
    protected IppResponse(IppSchema schema, IppMessage message, params int[] groupTags)
        : base(schema, message, groupTags) { }

    /// <summary>The status code. A new response has 'successful-ok'.</summary>
    public TStatus Status
    {
        get => (TStatus)(object)Message.Code;
        set => Message.Code = (int)(object)value;
    }

    /// <summary>The operation attributes. Assigned ones get a charset and a language if they have none.</summary>
    public TOperation Operation
    {
        get => GetGroup<TOperation>();
        set => SetGroup(value ?? new TOperation());
    }
}
