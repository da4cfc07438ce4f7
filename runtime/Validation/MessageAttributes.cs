using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;

namespace TypedIpp.Validation;

/// <summary>Shows a message to the evaluator as a collection whose members are its groups and its data.</summary>
internal sealed class MessageAttributes : KnownAttributes
{
    private readonly List<KnownAttribute> _parts = [];
    private readonly bool _mayHaveData;

    public MessageAttributes(IppMessage message, Shape shape, bool awaitsClient)
    {
        // Groups with the same tag become the values of one member.
        foreach (var sameTag in message.Groups.GroupBy(group => group.Tag))
        {
            var values = sameTag.Where(group => Counts(group, shape.Side)).Select(ToKnownValue).ToArray();
            if (values.Length > 0 && NameOf(sameTag.Key, shape) is { } name)
                AddPart(name, values);
        }

        if (!message.Data.IsEmpty || message.Document is not null)
            AddPart(Conventions.Data, [KnownValue.Unknown]);

        // A request may be validated before its document is opened.
        _mayHaveData = message.HasUnreadData || awaitsClient;
    }

    public override IReadOnlyList<KnownAttribute> All => _parts;

    public override bool IsComplete => true;

    public override object? Origin => null;

    public override KnownAttribute? Find(string name) => _parts.Find(part => part.Name == name);

    public override bool Lacks(string name) => name != Conventions.Data || !_mayHaveData;

    // An empty group in a request asks for nothing. In a response it still stands for an object.
    private static bool Counts(IppGroup group, Side side) =>
        group.Attributes.Count > 0 || group.Tag == IppGroupTag.Operation || side != Side.Request;

    /// <summary>A group's name in a message's shape; or, if the operation does not take it, in any request.</summary>
    private static string? NameOf(IppGroupTag tag, Shape shape) =>
        FindName(tag, shape) ?? FindName(tag, shape.Model.FindShape(Conventions.AnyRequest));

    private static string? FindName(IppGroupTag tag, Shape? shape)
    {
        if (shape is null)
            return null;

        foreach (var field in shape.Fields)
        {
            if (field.Members is { } group && group.Code == (int)tag)
                return field.Name;
        }

        return null;
    }

    private static KnownValue ToKnownValue(IppGroup group) =>
        new(Kind.Collection) { Members = new StoredAttributes(group.Attributes) };

    private void AddPart(string name, KnownValue[] values) =>
        _parts.Add(new KnownAttribute(name, values, Sequence: _parts.Count, Origin: null));
}
