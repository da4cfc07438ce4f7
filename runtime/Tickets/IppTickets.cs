// Without this symbol, the compiler leaves [Pure] out of the assembly.
#define CONTRACTS_FULL

using System.ComponentModel;
using System.Diagnostics.Contracts;
using TypedIpp.Core.Capabilities;
using TypedIpp.Tickets;
using TypedIpp.Validation;

namespace TypedIpp;

/// <summary>Copies, compares, merges and fits any group or collection. No method changes its arguments.</summary>
public static class IppTickets
{
    /// <summary>A deep copy, which keeps the order, unknown attributes and odd values.</summary>
    /// <param name="ticket">What to copy.</param>
    /// <param name="deep">False to share nested collections with the original.</param>
    /// <exception cref="InvalidOperationException">A collection contains itself.</exception>
    [Pure]
    public static T Clone<T>(this T ticket, bool deep = true)
        where T : IppView
    {
        Require.NotNull(ticket, nameof(ticket));

        // The optional parameter also lets a user's own Clone<T>(this T) win, where the call would be ambiguous.
        var copy = deep ? Copies.Of(ticket.Attributes) : ticket.Attributes.Copy();
        return (T)ticket.ViewOf(copy);
    }

    /// <summary>
    /// Whether both have the same attributes with the same values. The order of attributes and members does not
    /// matter, but that of values does. A keyword is the same as the name with its text.
    /// </summary>
    public static bool ContentEquals(this IppView ticket, IppView? other)
    {
        Require.NotNull(ticket, nameof(ticket));
        return other is not null && Contents.AreSame(ticket.Attributes, other.Attributes);
    }

    /// <summary>
    /// A new ticket with the attributes of both. The choices win, also over what they exclude. Collections are merged
    /// member by member, and sets are replaced.
    /// </summary>
    /// <param name="preset">What holds unless the choices say otherwise.</param>
    /// <param name="choices">What wins, or null for nothing.</param>
    [Pure]
    public static T Merge<T>(this T preset, T? choices)
        where T : IppView
    {
        Require.NotNull(preset, nameof(preset));
        var merged = Merger.Merge(preset.Attributes, choices?.Attributes ?? [], preset.Shape);
        return (T)preset.ViewOf(merged);
    }

    /// <summary>The nearest ticket that a printer supports, and each change that this took.</summary>
    /// <param name="ticket">What is wanted.</param>
    /// <param name="printer">The printer's group from a reply to Get-Printer-Attributes.</param>
    [Pure]
    public static IppFit<T> FitTo<T>(this T ticket, IppView printer)
        where T : IppView
    {
        Require.NotNull(ticket, nameof(ticket));
        Require.NotNull(printer, nameof(printer));
        if (!printer.Shape.IsGroupWithTag(IppGroupTag.Printer))
        {
            var problem = $"A printer is described by PrinterAttributes, not by {printer.Shape.TypeName}.";
            throw new ArgumentException(problem, nameof(printer));
        }

        var offers = PrinterOffers.Of(new StoredAttributes(printer.Attributes), printer.Shape.Model, "the printer");
        var draft = new Draft(Copies.Of(ticket.Attributes), ticket.Shape);
        new Fitter(draft, offers).Fit();

        var fitted = (T)ticket.ViewOf(draft.Store);
        return new IppFit<T>(fitted, draft.Changes, fitted.Validate(printer));
    }

    /// <summary>For generated code, such as <c>ToMediaCol()</c>.</summary>
    /// <typeparam name="T">The collection that a ticket takes.</typeparam>
    /// <param name="entry">A collection with which a printer describes itself.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static T ToTicketValue<T>(IppView entry)
        where T : IppView, new()
    {
        Require.NotNull(entry, nameof(entry));

        var value = new T();
        TicketValues.Fill(value.Attributes, value.Shape, entry.Attributes, entry.Shape);
        return value;
    }
}
