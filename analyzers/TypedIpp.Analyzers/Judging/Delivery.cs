using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Memory;

namespace TypedIpp.Analyzers.Judging;

/// <summary>
/// A moment at which a ticket is finished, such as a call of <c>SendAsync</c>, and what is wrong with it then.
/// </summary>
internal sealed class Delivery(Ticket root, JudgingReason reason, Dictionary<Ticket, Condition> parts)
{
    public Ticket Root { get; } = root;

    public JudgingReason Reason { get; } = reason;

    /// <summary>The root and each ticket in it, with the condition under which it is delivered.</summary>
    public Dictionary<Ticket, Condition> Parts { get; } = parts;

    public List<Sighting> Sightings { get; } = [];

    /// <summary>When the program goes on with the ticket afterwards, so that the receiver may have mended it.</summary>
    public Condition WhenUsedAgain { get; set; } = Condition.Never;

    /// <summary>
    /// The result of <c>Validate()</c>. A program that looks at it expects some tickets to be faulty.
    /// </summary>
    public Subject? Violations { get; set; }

    /// <summary>Whether the receiver is known to write attributes, so that it may add what is missing.</summary>
    public bool IsToCodeThatWrites { get; set; }

    /// <summary>
    /// Whether the ticket outlives the analyzed body, so that the code after it may complete the ticket.
    /// </summary>
    public bool IsAtEnd { get; set; }
}
