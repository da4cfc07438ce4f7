namespace TypedIpp.Production;

/// <summary>A page to print.</summary>
/// <param name="Document">Its document, from 1.</param>
/// <param name="Number">Its number in that document, by which overrides name it.</param>
/// <param name="Ordinal">
/// Its number among all the pages of its set, by which page ranges, inserts and "force-front-side" name it.
/// </param>
/// <param name="Style">The attributes that hold for it.</param>
internal readonly record struct InputPage(int Document, int Number, int Ordinal, PageStyle Style);
