namespace TypedIpp.Production;

/// <summary>What "proof-print" asks for: extra copies with settings of their own (PWG 5100.11 §6.2.3).</summary>
internal sealed record ProofPrint(int Copies, IppAttribute[] Changes)
{
    /// <summary>Returns null if the ticket asks for no such copies.</summary>
    public static ProofPrint? From(Ticket ticket)
    {
        var request = ticket.FindSheetRequest(PlanAttributes.ProofPrint);
        var copies = request.Number(PlanAttributes.ProofPrintCopies) ?? 0;
        if (copies <= 0 || request.Value.AsCollection() is not { } members)
            return null;

        var changes = members.Where(member => member.Name != PlanAttributes.ProofPrintCopies);
        return new ProofPrint(copies, changes.ToArray());
    }
}
