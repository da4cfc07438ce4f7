namespace TypedIpp.Tool;

/// <summary>The tool was called in a way that cannot work, such as on a file that is not there.</summary>
internal sealed class MisuseException(string message) : Exception(message);
