using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Memory;

namespace TypedIpp.Analyzers.Execution;

/// <summary>Marks a response's groups, so that even its operation attributes are judged as a description.</summary>
internal static class ResponseMembers
{
    /// <summary>Notes a value that is read from a property, or written to it.</summary>
    public static void Note(Interpreter run, IPropertySymbol property, Value value)
    {
        if (!run.Index.IsResponse(property.ContainingType))
            return;

        foreach (var alternative in value.Cases)
        {
            if (run.Tickets.TicketOf(alternative.Value, property.Type) is { } group)
                group.IsInResponse = true;
        }
    }
}
