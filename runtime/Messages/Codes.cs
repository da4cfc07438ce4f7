using System.Globalization;

namespace TypedIpp.Messages;

/// <summary>The enums of status and operation codes are generated, so the runtime takes them as any enum.</summary>
internal static class Codes
{
    public static int NumberOf(Enum code, string parameterName)
    {
        Require.NotNull(code, parameterName);
        return Convert.ToInt32(code, CultureInfo.InvariantCulture);
    }
}
