namespace TypedIpp;

/// <summary>A ticket that was fitted to a printer.</summary>
/// <typeparam name="T">The ticket's class.</typeparam>
public sealed class IppFit<T>
    where T : IppView
{
    internal IppFit(T ticket, IReadOnlyList<IppFitChange> changes, IReadOnlyList<IppViolation> violations)
    {
        Ticket = ticket;
        Changes = changes;
        Violations = violations;
    }

    /// <summary>The fitted ticket, which shares nothing with the original or with the printer's attributes.</summary>
    public T Ticket { get; }

    /// <summary>Every change. Empty if the printer supports the ticket as it was.</summary>
    public IReadOnlyList<IppFitChange> Changes { get; }

    /// <summary>
    /// What <c>Validate(printer)</c> still finds: warnings that the original had too, and a mandatory attribute for
    /// which the printer suggests no value.
    /// </summary>
    public IReadOnlyList<IppViolation> Violations { get; }

    /// <summary>Allows <c>var (ticket, changes) = wanted.FitTo(printer)</c>.</summary>
    public void Deconstruct(out T ticket, out IReadOnlyList<IppFitChange> changes)
    {
        ticket = Ticket;
        changes = Changes;
    }

    /// <summary>The changes, one to a line.</summary>
    public override string ToString() => Changes.Count == 0 ? "No changes." : string.Join(Environment.NewLine, Changes);
}
