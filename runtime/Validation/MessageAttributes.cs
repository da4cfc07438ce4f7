using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;

namespace TypedIpp.Validation;

/// <summary>Shows a message to the evaluator as a collection whose members are its groups and its data.</summary>
internal sealed class MessageAttributes : KnownAttributes
{
    private readonly List<KnownAttribute> _facts = [];
    private readonly bool _mayHaveData;

    public MessageAttributes(IppMessage message, Shape shape, bool awaitsClient)
    {
        foreach (var groups in message.Groups.GroupBy(group => group.Tag))
        {
            // An empty group in a request asks for nothing. In a response it still stands for an object.
            var kept = groups
                .Where(group =>
                    group.Attributes.Count > 0 || group.Tag == IppGroupTag.Operation || shape.Side != Side.Request
                )
                .ToArray();
            if (kept.Length > 0 && NameOf(groups.Key, shape) is { } name)
                _facts.Add(new KnownAttribute(name, Array.ConvertAll(kept, ToDatum), _facts.Count, null));
        }

        if (!message.Data.IsEmpty || message.Document is not null)
            _facts.Add(new KnownAttribute(Conventions.Data, [KnownValue.Unknown], _facts.Count, null));

        // A request may be validated before its document is opened.
        _mayHaveData = message.HasUnreadData || awaitsClient;
    }

    public override IReadOnlyList<KnownAttribute> All => _facts;

    public override bool IsComplete => true;

    public override object? Origin => null;

    /// <summary>A group's name in a message's shape; or, if the operation does not take it, its name in any request.</summary>
    public static string? NameOf(IppGroupTag tag, Shape shape) =>
        shape
            .Fields.Concat(shape.Model.FindShape(Conventions.AnyRequest)?.Fields ?? [])
            .FirstOrDefault(field => field.Members?.Code == (int)tag)
            ?.Name;

    public override KnownAttribute? Find(string name) => _facts.Find(fact => fact.Name == name);

    public override bool Lacks(string name) => !(_mayHaveData && name == Conventions.Data);

    private static KnownValue ToDatum(IppGroup group) =>
        new(Kind.Collection) { Members = new StoredAttributes(group.Attributes) };
}
