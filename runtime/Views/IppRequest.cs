using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;
using TypedIpp.Messages;
using TypedIpp.Validation;

namespace TypedIpp;

/// <summary>The base of every generated request.</summary>
public abstract class IppRequest : IHasNoJson
{
    private protected const int OperationPosition = 0;

    private readonly Shape _shape;

    // For each group that the operation takes, in wire order: null, a view, or an array of views.
    private readonly object?[] _groups;

    /// <summary>For generated code.</summary>
    /// <param name="schema">The model.</param>
    /// <param name="typeName">The generated class.</param>
    /// <param name="groups">How many kinds of group the operation takes.</param>
    protected IppRequest(IppSchema schema, string typeName, int groups)
    {
        Require.NotNull(schema, nameof(schema));
        Require.NotNull(typeName, nameof(typeName));

        _shape = schema.ShapeOf(typeName);
        _groups = new object?[groups];
    }

    /// <summary>The operation's code. <c>GetOperationCode()</c> gives it as an enum.</summary>
    public int Code => _shape.Code;

    /// <summary>The protocol version, or null to leave it to the client.</summary>
    public IppVersion? Version { get; set; }

    /// <summary>The request ID, or null to leave it to the client.</summary>
    public int? RequestId { get; set; }

    /// <summary>The operation group, for code that has no generated class.</summary>
    internal virtual IppAttributeCollection OperationStore =>
        (_groups[OperationPosition] as IppView)?.Attributes
        ?? throw new InvalidOperationException("The request has no operation group.");

    internal Model Model => _shape.Model;

    internal bool TakesDocument => _shape.Find(Conventions.Data) is not null;

    /// <summary>The document, for the operations that take one.</summary>
    protected Stream? Data { get; set; }

    /// <summary>
    /// The request as a message, with a charset and a language if it had none, and without empty groups. The message
    /// has its own groups, but shares nested collections and the document with the request.
    /// </summary>
    public IppMessage ToMessage()
    {
        var message = new IppMessage(Code, RequestId ?? 1)
        {
            Version = Version ?? IppVersion.V2p0,
            Document = Data,
            Side = Side.Request,
            Shape = _shape,
        };
        message.Groups.Add(CopyOperationGroup());
        for (var position = OperationPosition + 1; position < _groups.Length; position++)
            AddCopies(message, _groups[position]);

        return message;
    }

    /// <summary>
    /// Checks the request against the syntaxes and rules. The target and the document need not be there yet.
    /// </summary>
    public IReadOnlyList<IppViolation> Validate() => Validate(Validator.DefaultOptions);

    /// <inheritdoc cref="Validate()"/>
    public IReadOnlyList<IppViolation> Validate(IppValidationOptions options)
    {
        if (IsPlainlyLegal(options ?? Validator.DefaultOptions))
            return Validator.NoViolations;

        return Validator.Validate(ToMessage(), _shape.Model, options, awaitsClient: true);
    }

    /// <summary>
    /// Checks as <see cref="Validate()"/> does, and also reports what a printer does not support (IPP3001).
    /// </summary>
    /// <typeparam name="TPrinter">The <c>PrinterAttributes</c> of any model.</typeparam>
    /// <param name="printerAttributes">The printer's group from a reply to Get-Printer-Attributes.</param>
    public IReadOnlyList<IppViolation> Validate<TPrinter>(TPrinter printerAttributes)
        where TPrinter : IppView
    {
        Require.NotNull(printerAttributes, nameof(printerAttributes));
        return Validate(IppValidationOptions.For(printerAttributes));
    }

    /// <summary>The operation and one line for each group, without secrets or control characters.</summary>
    public override string ToString() => MessageFormatter.Summarize(_shape.Title, ToMessage(), _shape.Model);

    /// <summary>Gives a new request of the same class all that this one has, with a copy of each group.</summary>
    internal void CopyTo(IppRequest target, Func<IppView, IppView> copy)
    {
        target.Version = Version;
        target.RequestId = RequestId;
        target.Data = Data;
        for (var position = 0; position < _groups.Length; position++)
        {
            if (_groups[position] is IppView only)
                target._groups[position] = copy(only);
            if (_groups[position] is not IppView[] views)
                continue;

            // Cloning keeps the array's own element type, to which the typed property casts.
            var copies = (IppView[])views.Clone();
            for (var i = 0; i < copies.Length; i++)
                copies[i] = copy(views[i]);

            target._groups[position] = copies;
        }
    }

    /// <summary>Makes this a view of a received message's groups.</summary>
    /// <param name="message">The message.</param>
    /// <param name="createView">Makes an empty view of the class that has a name.</param>
    internal void Attach(IppMessage message, Func<string, IppView> createView)
    {
        Version = message.Version;
        RequestId = message.RequestId;
        var fields = _shape.Fields.ToList();
        for (var position = 0; position < fields.Count; position++)
        {
            if (fields[position].Members is not { } shape)
                continue;

            var groups = message.Groups.Where(group => (int)group.Tag == shape.Code);
            var views = groups.Select(group => View(createView(shape.TypeName), group.Attributes)).ToArray();
            if (views.Length > 0)
                _groups[position] = fields[position].Syntax.IsSet ? views : views[0];
        }
    }

    /// <summary>Drops an attribute from this request, but not from the message that it views.</summary>
    internal void OmitOperationAttribute(string name, Func<string, IppView> createView)
    {
        if (_groups[OperationPosition] is not IppView operation || !operation.Attributes.Contains(name))
            return;

        var rest = operation.Attributes.Copy();
        rest.Remove(name);
        _groups[OperationPosition] = View(createView(operation.Shape.TypeName), rest);
    }

    internal void SetDocument(Stream document) => Data = document;

    /// <summary>Whether the tables give an operation attribute to this operation in particular.</summary>
    internal bool IsGiven(string attribute) =>
        _shape.Fields.First().Members?.Find(attribute)?.TakenBy.Contains(Code) ?? false;

    /// <summary>Whether the tables have an operation attribute, and do not limit it to some operations.</summary>
    internal bool IsGeneral(string attribute) => _shape.Fields.First().Members?.Find(attribute) is { TakenBy: [] };

    /// <summary>Writes a group into the property of its class. An empty one is left out.</summary>
    internal void PutGroup<T>(T? group)
        where T : IppView
    {
        if (group is null || group.Attributes.Count == 0)
            return;

        var fields = _shape.Fields.ToList();
        var position = fields.FindIndex(field => field.Members == group.Shape);
        if (position < 0)
            throw new NotSupportedException($"The tables give {_shape.Title} no {group.Shape.TypeName}.");

        _groups[position] = fields[position].Syntax.IsSet ? new[] { group } : group;
    }

    /// <summary>Reads a group, which is created on first use.</summary>
    protected T GetGroup<T>(int position)
        where T : IppView, new()
    {
        var group = _groups[position];
        if (group is null)
        {
            group = new T();
            _groups[position] = group;
        }

        return (T)group;
    }

    /// <summary>Writes a group.</summary>
    protected void SetGroup(int position, IppView? value) => _groups[position] = value;

    /// <summary>Reads a group that may repeat.</summary>
    protected IReadOnlyList<T>? GetGroups<T>(int position)
        where T : IppView
    {
        // The groups of a received request were gathered without knowing their class.
        if (_groups[position] is IppView[] views and not T[])
            _groups[position] = views.Cast<T>().ToArray();

        return (IReadOnlyList<T>?)_groups[position];
    }

    /// <summary>Writes a group that may repeat.</summary>
    protected void SetGroups<T>(int position, IReadOnlyList<T>? value)
        where T : IppView
    {
        var views = value?.ToArray();
        if (views is not null && Array.Exists(views, view => view is null))
            throw new ArgumentException("A group is null.", nameof(value));

        _groups[position] = views;
    }

    private static IppView View(IppView empty, IppAttributeCollection store)
    {
        empty.Attach(store);
        return empty;
    }

    private static void AddCopies(IppMessage message, object? groups)
    {
        if (groups is IppView only && only.Attributes.Count > 0)
        {
            message.Groups.Add(CopyGroup(only));
        }
        else if (groups is IppView[] views)
        {
            // An empty group in a list stays, because the reply answers each by its position.
            foreach (var view in views)
                message.Groups.Add(CopyGroup(view));
        }
    }

    private static IppGroup CopyGroup(IppView view)
    {
        var attributes = view.Attributes.Copy();
        attributes.PutInOrder();
        return new IppGroup((IppGroupTag)view.Shape.Code, attributes);
    }

    private bool IsPlainlyLegal(IppValidationOptions options)
    {
        var hasPlainHeader = RequestId is null or > 0 && (Version is null || Version == IppVersion.V2p0);
        if (!hasPlainHeader || options.Printer is not null || options.IsRequest == false || options.SkipsScreen)
            return false;

        return RequestScreen.Clears(_shape, _groups, hasData: Data is not null, options);
    }

    private IppGroup CopyOperationGroup()
    {
        var view = _groups[OperationPosition] as IppView;
        var attributes = view is null ? [] : view.Attributes.Copy();
        var operation = new IppGroup(IppGroupTag.Operation, attributes);
        LeadingAttributes.AddDefaults(operation.Attributes);
        return operation;
    }
}
