using Microsoft.CodeAnalysis.Text;

namespace TypedIpp.CodeFixes;

/// <summary>One offer in the light bulb. Offers with one key are applied together by Fix All.</summary>
internal sealed record Offer(string Title, string Key, IReadOnlyList<TextChange> Changes);
