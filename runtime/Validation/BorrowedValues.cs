using TypedIpp.Core.Evaluation;
using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;

namespace TypedIpp.Validation;

/// <summary>Notices a printer's own collection, such as its default, that a program has put into a ticket.</summary>
internal static class BorrowedValues
{
    /// <summary>The finding, with a remedy that also names the method that makes such a value legal.</summary>
    public static Finding Advise(Finding finding)
    {
        if (finding is not { IsError: true, Container: { Side: Side.Request, Shape: { } shape } collection })
            return finding;
        if (collection.Parent?.Attributes is not StoredAttributes holder)
            return finding;

        var name = collection.NameInParent;
        var wasAssigned = holder.Store[name] is { Wire: null };
        if (!wasAssigned || !collection.StoreOf().IsAsReceived)
            return finding;

        var printersDefault = shape.Model.FindGroup(GroupTags.Printer)?.Find(name + Conventions.DefaultSuffix);
        if (printersDefault?.Members != shape)
            return finding;

        var method = Conventions.TicketValuePrefix + shape.TypeName;
        return finding with
        {
            Remedy = $"{finding.Remedy} If the value is a printer's own, call {method}() on it.",
            IppRemedy = finding.IppRemedy ?? finding.Remedy,
        };
    }
}
