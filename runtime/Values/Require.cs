using System.Runtime.CompilerServices;

namespace TypedIpp;

/// <summary>Checks the arguments of public members.</summary>
internal static class Require
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T NotNull<T>(T argument, string name)
    {
        if (argument is null)
            ThrowNull(name);

        return argument;
    }

    // A method that throws is not inlined, so the check leaves that to this one.
    private static void ThrowNull(string name) => throw new ArgumentNullException(name);
}
