using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;

namespace TypedIpp.Production;

/// <summary>Reads the tables' <c>role carried</c> rules.</summary>
internal static class CarriedAttributes
{
    /// <summary>Whether a plan hands this attribute or member on with its sheets.</summary>
    public static bool Carries(this Shape? shape, string name)
    {
        var roles = shape?.RuleIndex.Of(RuleKind.Role) ?? [];
        return roles.Any(rule => rule.Argument == RuleRoles.Carried && rule.Names(name));
    }
}
