namespace TypedIpp.Core.Evaluation;

/// <summary>
/// Decides whether a job's attributes meet a constraint, which is a combination of values that a printer refuses
/// (PWG 5100.13 §6.5.5). They meet it if they meet each of its conditions: by any one of the values that the condition
/// lists, and for a collection by the members that it names.
/// </summary>
internal static class ConstraintMatcher
{
    /// <summary>The attributes that together certainly meet a constraint. Returns none if it may not be met.</summary>
    /// <param name="ticket">A job's attributes, or the members of a collection.</param>
    /// <param name="constraint">One value of a list of constraints.</param>
    /// <param name="defaultOf">Gives what takes the place of an attribute that the ticket does not have.</param>
    public static List<KnownAttribute> AttributesMeeting(
        Container ticket,
        Container constraint,
        Func<string, KnownAttribute?>? defaultOf = null
    )
    {
        if (!constraint.Attributes.IsComplete)
            return [];

        var meeting = new List<KnownAttribute>();
        foreach (var condition in constraint.Attributes.All)
        {
            if (IsOwnMember(constraint, condition.Name))
                continue;

            var attribute = ticket.Attributes.Find(condition.Name) ?? defaultOf?.Invoke(condition.Name);
            if (attribute is null || !Meets(ticket, attribute, constraint, condition))
                return [];

            meeting.Add(attribute);
        }

        return meeting;
    }

    /// <summary>Whether a member tells of the constraint itself, as its name does, and so is no condition.</summary>
    public static bool IsOwnMember(Container constraint, string name)
    {
        if (!constraint.Amends)
            return false;

        var isRegistered = constraint.Shape?.Find(name) is not null;
        return isRegistered && !constraint.Inherits(name);
    }

    private static bool Meets(
        Container ticket,
        KnownAttribute attribute,
        Container constraint,
        KnownAttribute condition
    )
    {
        foreach (var collection in ticket.Children(attribute))
        {
            foreach (var listed in constraint.Children(condition))
            {
                if (AttributesMeeting(collection, listed).Count > 0)
                    return true;
            }
        }

        var field = ticket.Shape?.Find(attribute.Name);
        var conditionField = constraint.Shape?.Find(attribute.Name);
        foreach (var value in attribute.ValuesOrEmpty)
        {
            if (value.Members is not null)
                continue;

            if (Membership.Among(value, field, condition.ValuesOrEmpty, conditionField) == Truth.Yes)
                return true;
        }

        return false;
    }
}
